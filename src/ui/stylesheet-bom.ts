/* GTK reads CSS as UTF-8, and takes a byte order mark for the start of the first selector. */
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Gio from "girder-gtk/gi/Gio";

const MARKS = { "utf-8": "efbbbf", "utf-16le": "fffe", "utf-16be": "feff" };
/** A comment, or what comes before an address and then the address, in one of its three forms. */
const ADDRESS =
  /\/\*[^]*?\*\/|(@import\s*(?:url\(\s*)?|\burl\(\s*)(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'();]+)(?=\s*\)))/gi;

interface Sheet {
  readonly file: Gio.File;
  readonly text: string;
  readonly isMarked: boolean;
}

/** Undefined for a file that cannot be read here, which GTK then reports or reads itself. */
function read(file: Gio.File): Sheet | undefined {
  try {
    const path = file.hasUriScheme("file") ? file.getPath() : null;
    if (path ? !statSync(path).isFile() : !file.hasUriScheme("resource")) return undefined;
    const bytes = path ? readFileSync(path) : Buffer.from(file.loadContents(null)[1]);
    const [encoding] = Object.entries(MARKS).find(([, mark]) => bytes.toString("hex", 0, 3).startsWith(mark)) ?? [];
    return { file, text: encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString(), isMarked: !!encoding };
  } catch {
    return undefined;
  }
}

/** Calls `replace` for each file that a sheet names, and returns the text with the URIs that it gives. */
function mapAddresses({ file, text }: Sheet, replace: (named: Gio.File, isImport: boolean) => string): string {
  return text.replace(ADDRESS, (whole, lead: string | undefined, a?: string, b?: string, c?: string) => {
    const address = (a ?? b ?? c)?.replace(/\\([^\da-f\n])/gi, "$1");
    if (!lead || !address || /^data:/i.test(address)) return whole;
    const isUri = /^[a-z][\w+.-]*:/i.test(address);
    const named = isUri ? Gio.File.newForUri(address) : (file.getParent() ?? file).resolveRelativePath(address);
    return `${lead}"${replace(named, lead.startsWith("@"))}"`;
  });
}

/** A sheet and all that it imports, by URI. */
function withImports(file: Gio.File): Map<string, Sheet> {
  const sheets = new Map<string, Sheet>();
  const add = (named: Gio.File, isImport = true): string => {
    const sheet = isImport && !sheets.has(named.getUri()) ? read(named) : undefined;
    if (sheet) sheets.set(named.getUri(), sheet);
    return "";
  };
  add(file);
  // A map visits what is added while it is walked.
  for (const sheet of sheets.values()) if (/@import/i.test(sheet.text)) mapAddresses(sheet, add);
  return sheets;
}

/**
 * Calls `load` with the file or, if it or one that it imports has a mark, with a short-lived plain copy.
 * @param load Also gets the file that each copy stands for, by the copy's path.
 */
export function loadWithoutMarks(
  file: Gio.File,
  load: (file: Gio.File, originals: Map<string, Gio.File>) => void,
): void {
  const sheets = withImports(file);
  const originals = new Map<string, Gio.File>();
  if (![...sheets.values()].some(({ isMarked }) => isMarked)) return load(file, originals);

  const folder = mkdtempSync(join(process.getBuiltinModule("node:os").tmpdir(), "girder-css-"));
  try {
    const copies = new Map([...sheets.keys()].map((uri, index) => [uri, join(folder, `${index}.css`)]));
    const uriOf = (named: Gio.File): string => {
      const copy = copies.get(named.getUri());
      return copy === undefined ? named.getUri() : pathToFileURL(copy).href;
    };
    for (const [uri, sheet] of sheets) {
      writeFileSync(copies.get(uri)!, mapAddresses(sheet, uriOf));
      originals.set(copies.get(uri)!, sheet.file);
    }
    load(Gio.File.newForUri(uriOf(file)), originals);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
