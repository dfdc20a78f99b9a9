import { existsSync } from "node:fs";
import { join } from "node:path";
import { WELL_KNOWN } from "../gir/namespaces.js";
import { writeFilesAtomic } from "../src/files/index.js";
import { HEADER_START } from "./emit/text.js";
import { compareVersions, idOf, parseId, type NamespaceId } from "./namespace-id.js";

function filesFor(id: NamespaceId): [name: string, text: string][] {
  const header = `${HEADER_START}, as a placeholder.\n`;
  const advice = JSON.stringify(`${id.name} is not generated. Run: npx girder generate ${idOf(id)}`);
  const keep = JSON.stringify(
    `\nTo keep it, list ${idOf(id)} under "girder": { "namespaces": [...] } in package.json.`,
  );
  const error = `Object.assign(new Error(${advice} + ${keep}), { code: "ERR_MODULE_NOT_FOUND" })`;
  return [
    [`${id.name}.js`, `${header}throw ${error};\nexport default undefined;\n`],
    // The compiler quotes this type wherever the namespace is used.
    [`${id.name}.d.ts`, `${header}declare const placeholder: ${advice};\nexport default placeholder;\n`],
  ];
}

/**
 * Gives each installed or well-known namespace that has no bindings in `folder` a module that says how to get them.
 * Node and the compiler would only say that a file is missing.
 */
export function writePlaceholders(folder: string, installed: readonly string[]): void {
  const parsed = (ids: readonly string[]): NamespaceId[] => ids.flatMap((id) => parseId(id) ?? []);
  // Of several versions, the last one counts.
  const ids = [...parsed(WELL_KNOWN), ...parsed(installed).sort((a, b) => compareVersions(a.version, b.version))];
  const files = [...new Map(ids.flatMap(filesFor))].map(([name, text]) => [join(folder, name), text] as const);
  try {
    writeFilesAtomic(files.filter(([path]) => !existsSync(path)));
  } catch {
    // The bindings are in place, and work without these.
  }
}
