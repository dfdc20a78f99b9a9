/* GTK reads CSS as UTF-8, and takes a byte order mark for the start of the first selector. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const MARKS = { "utf-8": "efbbbf", "utf-16le": "fffe", "utf-16be": "feff" };
/** What comes before a relative URL, which a copy in another folder would not find. */
const BEFORE_RELATIVE_URL = /(?:\burl\(\s*["']?|@import\s*["'])(?![\s"')/]|[a-z][\w+.-]*:)/gi;

function textAfterMark(path: string): string | undefined {
  const bytes = readFileSync(path);
  const [encoding] = Object.entries(MARKS).find(([, mark]) => bytes.toString("hex", 0, 3).startsWith(mark)) ?? [];
  return encoding && new TextDecoder(encoding).decode(bytes);
}

/** Calls `load` with a short-lived plain copy of the file, if that has a byte order mark. Returns whether it has. */
export function loadWithoutMark(path: string, load: (copy: string) => void): boolean {
  const text = textAfterMark(path);
  if (text === undefined) return false;
  const base = new URL(".", pathToFileURL(path)).href.replace(/['()]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  const folder = mkdtempSync(join(tmpdir(), "girder-css-"));
  try {
    const copy = join(folder, "copy.css");
    writeFileSync(
      copy,
      text.replace(BEFORE_RELATIVE_URL, (start) => start + base),
    );
    load(copy);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return true;
}
