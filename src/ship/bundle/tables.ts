import { runInNewContext } from "node:vm";
import { HELPERS } from "./prelude.js";

/**
 * Takes the table of symbols out of a generated module. It is most of a bundle, and a file is read in a fraction of
 * the time that V8 takes to scan a literal. Nothing for bindings of format 1, whose tables are code.
 */
export function splitSymbols(source: string, place: string): { code: string; table: string } | undefined {
  const [whole, literal] = /^ {2}symbols:\s*((["'])\\n\\\n(?:[^\n]*\\\n)*\2),$/m.exec(source) ?? [];
  if (!whole || !literal) return undefined;
  const table = runInNewContext(literal) as string;
  const encoding = Buffer.byteLength(table) === table.length ? "latin1" : "utf8";
  return {
    table,
    code: source.replace(whole, () => `  symbols: ${HELPERS}.read(${JSON.stringify(place)}, "${encoding}"),`),
  };
}
