import { escapeXml } from "../../xml/entities.js";

/** A replacement of part of a file's text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function removal({ start, end }: { start: number; end: number }): Edit {
  return { start, end, text: "" };
}

/** Adds an attribute to an element that is not inside a list item template. */
export function addition(element: { name: string; start: number }, name: string, value: string): Edit {
  const offset = element.start + 1 + element.name.length;
  return { start: offset, end: offset, text: ` ${name}="${escapeXml(value)}"` };
}

/** Applies edits and keeps each line where it is, so that GTK's line numbers stay true. One inside another is dropped. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < done) continue;
    const replaced = text.slice(edit.start, edit.end);
    const lineEnds = replaced.includes("\n") ? replaced.replace(/[^\n]+/g, "") : "";
    result += text.slice(done, edit.start) + edit.text + padding(edit, text, lineEnds);
    done = edit.end;
  }
  return result + text.slice(done);
}

/** Line ends would become part of a value, so there they go inside a comment. */
function padding(edit: Edit, text: string, lineEnds: string): string {
  if (lineEnds === "" || edit.text === "") return lineEnds;
  return text.startsWith("&lt;", edit.end) ? `&lt;!--${lineEnds}--&gt;` : `<!--${lineEnds}-->`;
}
