/** Why `g_application_id_is_valid` would refuse an id, if it would. */
export function whyNotAnId(id: string): string | undefined {
  const parts = id.split(".");
  const stray = /[^\w.-]/u.exec(id)?.[0];
  if (stray !== undefined)
    return `it has ${JSON.stringify(stray)}, and may have only ASCII letters, digits, "_" and "-"`;
  if (parts.length < 2) return "it needs at least two parts, joined by dots";
  if (parts.includes("")) return "one of its parts is empty";
  if (parts.some((part) => /^\d/.test(part))) return "one of its parts starts with a digit";
  return id.length > 255 ? "it is longer than 255 characters" : undefined;
}

/** Whether a name is safe as a file's name and as a word of a command line. */
export const isCommandName = (name: string): boolean => /^\w[\w.+-]{0,199}$/.test(name);
