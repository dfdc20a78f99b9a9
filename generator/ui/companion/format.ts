import { clearConfigCache, format, resolveConfig } from "prettier";

/** Formats a companion as the app's own Prettier would, so that a format check passes on it. */
export async function formatCompanion(text: string, path: string): Promise<string> {
  try {
    const options = await resolveConfig(path, { editorconfig: true });
    // Babel prints these few constructs as the TypeScript parser does, and loads in a fraction of the time.
    return await format(text, { ...options, filepath: path, parser: "babel-ts", requirePragma: false });
  } catch (cause) {
    throw new Error(`Prettier cannot format it with the app's settings: ${(cause as Error).message}`, { cause });
  }
}

export const forgetPrettierSettings: () => Promise<void> = clearConfigCache;
