/* GLib's own compiler judges a schema. This gives it the files, and puts each complaint at the element that it means. */
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runTool, withScratchFolder } from "../../src/app-data/tools.js";
import { attribute, faultAt, faultOfFile, walk, type Fault, type XmlElement } from "../../src/xml/index.js";
import { findDefinition, type SchemaFile } from "./schema-file.js";

/** The compiler stops at its first fault, so each further one costs a run. */
const MAX_FAULTS = 20;

export interface CompiledSchemas {
  readonly faults: readonly Fault[];
  /** The content of `gschemas.compiled`, unless there is an error or no schema. */
  readonly compiled?: Uint8Array | undefined;
}

/** A `.gschema.override` file, and the name that messages give it. */
export interface OverrideFile {
  readonly path: string;
  readonly file: string;
}

/** @param files Each after those that it needs. */
export function compileSchemas(files: readonly SchemaFile[], overrides: readonly OverrideFile[] = []): CompiledSchemas {
  return withScratchFolder((folder) => {
    // The compiler goes by the order of the names.
    const copies = files.map((file, index) => ({
      file,
      name: `${String(index).padStart(5, "0")}.gschema.xml`,
      text: file.source.text,
    }));
    for (const { name, text } of copies) writeFileSync(join(folder, name), text);
    for (const { path } of overrides) copyFileSync(path, join(folder, basename(path)));

    const faults: Fault[] = [];
    while (faults.length < MAX_FAULTS) {
      const { ok, messages } = runTool("glib-compile-schemas", ["--strict", "."], folder);
      if (ok) break;
      const complaint = messages
        .replace(/^Warning: .*\n?/gim, "")
        .replace(/\s*(;\s*)?(and )?--strict was specified.*|\s*This entire file has been ignored\./g, "");
      const copy = copies.find(({ name }) => complaint.includes(name));
      if (!copy) {
        const override = overrides.find(({ path }) => complaint.includes(basename(path))) ?? overrides[0];
        if (faults.length === 0) faults.push(faultOfFile(override?.file ?? files.at(-1)!.source.file, complaint));
        break;
      }
      const { fault, key } = placeComplaint(copy.file, copy.text, complaint);
      faults.push(fault);
      if (!key) break;
      copy.text = blank(copy.text, key);
      writeFileSync(join(folder, copy.name), copy.text);
    }
    if (faults.length > 0) return { faults };
    const output = join(folder, "gschemas.compiled");
    return { faults: unknownChildren(files), compiled: existsSync(output) ? readFileSync(output) : undefined };
  });
}

/** Takes an element out of a text, and moves nothing else. */
function blank(text: string, { start, end }: XmlElement): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, " ") + text.slice(end);
}

/** The compiler names the line and byte just past the tag that it has read, and counts a line's end to the next line. */
function placeComplaint(file: SchemaFile, text: string, complaint: string): { fault: Fault; key?: XmlElement } {
  const [, line = "1", byte = "1", reason = complaint] =
    /\.xml:(\d+):(\d+)\s+(?:Error on line \d+ char \d+: )?([^]*)/.exec(complaint) ?? [];
  const lineStart = file.source.lineStart(Number(line));
  const before = Buffer.from(text.slice(lineStart, lineStart + Number(byte))).subarray(0, Number(byte) - 1);
  const offset = lineStart + before.toString().length - (line === "1" ? 0 : 1);

  let found = { element: file.root, key: undefined as XmlElement | undefined, tagStart: -1 };
  walk(file.root, (element, parent) => {
    const tagStart =
      element.contentEnd < element.end && element.contentEnd < offset ? element.contentEnd : element.start;
    if (tagStart >= offset || tagStart <= found.tagStart || text[tagStart] !== "<") return;
    found = { element, key: [element, parent].find((one) => one?.name === "key"), tagStart };
  });
  const message = reason.trim().replace(/\.*$/, ".");
  return { fault: faultAt(file.source, found.element.start, message), key: found.key };
}

/** The compiler drops such a child with a warning that names no place. */
function unknownChildren(files: readonly SchemaFile[]): Fault[] {
  const faults: Fault[] = [];
  for (const { root, source } of files) {
    walk(root, (element) => {
      const id = element.name === "child" ? attribute(element, "schema") : undefined;
      if (id === undefined || findDefinition(files, "schema", id)) return;
      const message = `No file in this folder has the schema "${id}", so the child is left out.`;
      faults.push(faultAt(source, element.start, message, "warning"));
    });
  }
  return faults;
}
