/** The way to a value in package.json, such as `["girder", "app", "id"]`. */
export type KeyPath = readonly (string | number)[];

/** Where the value at `keys` starts in valid JSON, or else the nearest one that would hold it. */
function offsetOf(json: string, keys: KeyPath): number {
  const open: (string | number)[] = [];
  let nearest = { depth: 0, offset: 0 };
  for (const { 0: token, 1: key, index } of json.matchAll(
    /("(?:[^"\\]|\\.)*")\s*:|"(?:[^"\\]|\\.)*"|[^\s,\]}[{]+|\S/g,
  )) {
    const last = open.at(-1);
    if (key !== undefined) open[open.length - 1] = JSON.parse(key) as string;
    else if (token === "}" || token === "]") open.pop();
    else if (token === ",") open[open.length - 1] = typeof last === "number" ? last + 1 : "";
    else {
      if (open.length >= nearest.depth && open.every((step, i) => step === keys[i])) {
        nearest = { depth: open.length, offset: index };
      }
      if (token === "{" || token === "[") open.push(token === "[" ? 0 : "");
    }
  }
  return nearest.offset;
}

function readText(file: string): string {
  return process.getBuiltinModule("node:fs").readFileSync(file, "utf8");
}

/** A fault in an app's package.json. The message starts with `file:line:column:`. */
export class AppError extends Error {
  override readonly name = "AppError";
  readonly file: string;
  readonly line: number;
  readonly column: number;

  /** `place` is the value at fault, or an offset into the text. */
  constructor(root: string, place: KeyPath | number, reason: string) {
    const file = process.getBuiltinModule("node:path").join(root, "package.json");
    const text = readText(file);
    const lines = text.slice(0, typeof place === "number" ? place : offsetOf(text, place)).split("\n");
    const column = (lines.at(-1)?.length ?? 0) + 1;
    super(`${file}:${lines.length}:${column}: ${reason}`);
    this.file = file;
    this.line = lines.length;
    this.column = column;
  }
}
