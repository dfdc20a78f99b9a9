// An ESLint rule against circles of imports. One that imports only types loads nothing, and does not count.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** By path, with the time of the file that they were read from. */
const known = new Map();

function fileOf(specifier, importer) {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [path.replace(/\.js$/, ".ts"), path].find(existsSync);
}

/** `import { type A }` stays in the output as a bare import, so it counts. */
const loadsModule = (statement) =>
  (ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly) ||
  (ts.isExportDeclaration(statement) && statement.moduleSpecifier && !statement.isTypeOnly);

function importsOf(file) {
  const time = statSync(file).mtimeMs;
  if (known.get(file)?.time !== time) {
    const { statements } = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
    const files = statements
      .filter(loadsModule)
      .flatMap(({ moduleSpecifier }) => fileOf(moduleSpecifier.text, file) ?? []);
    known.set(file, { time, files });
  }
  return known.get(file).files;
}

/** The files from `start` to `goal`, if imports lead there. */
function pathBetween(start, goal, seen) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of importsOf(start)) {
    const rest = pathBetween(next, goal, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

export const circles = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{files}}." } },
  create({ filename, cwd, report }) {
    const seen = new Set();
    const check = ({ source, importKind, exportKind }) => {
      const target = source && importKind !== "type" && exportKind !== "type" && fileOf(source.value, filename);
      const path = target && pathBetween(target, filename, seen);
      if (!path) return;
      const files = [filename, ...path].map((file) => relative(cwd, file)).join(" -> ");
      report({ node: source, messageId: "circle", data: { files } });
    };
    return { ImportDeclaration: check, ExportAllDeclaration: check, ExportNamedDeclaration: check };
  },
};
