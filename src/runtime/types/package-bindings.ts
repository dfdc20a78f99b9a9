/*
 * Reads a namespace of the package's own folder as text. GTK includes a dozen, and as modules Node would resolve, load
 * and compile each. The lines of a table's literal are sorted as the table is, so it is searched where it lies.
 */
import { packageRoot } from "../../package-root.js";
import { BINDINGS_FORMAT, type NamespaceTables, textTables } from "./tables.js";

/** What ends each line of a literal: an escaped line break, and the backslash that continues it. */
const LINE_END = "\\n\\";

function unescapeLine(line: string): string {
  const escaped = line.slice(0, -LINE_END.length);
  if (!escaped.includes("\\")) return escaped;
  return escaped.replace(/\\(u.{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : code,
  );
}

function damaged(file: string, cause?: unknown): Error {
  return new Error(`The bindings in ${file} are missing or damaged. Run "npx girder generate --force".`, { cause });
}

export function readPackageBindings(name: string): NamespaceTables {
  const file = `${packageRoot}/generated/${name}.js`;
  let text: string;
  try {
    text = process.getBuiltinModule("node:fs").readFileSync(file, "latin1");
  } catch (cause) {
    throw damaged(file, cause);
  }
  // The fields stand in this order, each on a line of its own.
  let at = 0;
  const skipPast = (marker: string): number => {
    const found = text.indexOf(marker, at);
    if (found < 0) throw damaged(file);
    return (at = found + marker.length);
  };
  const field = (key: string): unknown => JSON.parse(text.slice(skipPast(`\n  ${key}: `), text.indexOf(",\n", at)));
  const table = (key: string): string => text.slice(skipPast(`\n  ${key}: '${LINE_END}`), skipPast("\n'") - 1);
  if (field("format") !== BINDINGS_FORMAT) throw damaged(file);
  const head = { name, version: field("version") as string, libraries: field("libraries") as string[] };
  const [aliases, typeNames, constants] = [table("aliases"), table("typeNames"), table("constants")];
  return textTables({ ...head, aliases, typeNames, constants, symbols: table("symbols") }, unescapeLine);
}
