import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { appRootOf, listAppFiles } from "../../generator/ui/app/files.js";
import { readTemplate } from "../../generator/ui/app/templates.js";

/** The path of each template in a file's folder and in the rest of its app, by its class. The folder's come first. */
export function templatesAround(path: string): Map<string, string> {
  const folder = dirname(resolve(path));
  const beside = readdirSync(folder).flatMap((name) => (/\.(ui|blp)$/.test(name) ? join(folder, name) : []));
  const root = appRootOf(resolve(path), folder);
  const isApp = readdirSync(root).includes("package.json");
  const paths = new Map<string, string>();
  for (const other of new Set([...beside, ...(isApp ? listAppFiles(root).interfaces : [])])) {
    const template = readTemplate(other);
    if (template && !paths.has(template.name)) paths.set(template.name, other);
  }
  return paths;
}
