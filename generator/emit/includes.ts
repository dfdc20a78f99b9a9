/* The two ways in which a generated module names those that it includes. */

export function importsOf(names: readonly string[]): string[] {
  return names.map((name) => `import "./${name}.js";`);
}

/** A module that imports what it includes, for a tool that follows imports. */
export function withImportedIncludes(code: string): string {
  const [line, list] = /^ {2}includes: (\[.*\]),\n/m.exec(code) ?? [];
  if (!line || !list) return code;
  const imports = importsOf(JSON.parse(list) as string[]).join("\n");
  return code.replace(line, "").replace("\nexport default ", `${imports}\n\nexport default `);
}
