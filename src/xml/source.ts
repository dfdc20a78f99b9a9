/** A place in a file. Lines and columns count from 1, and a column is one character. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The decoded text of an XML file. Every offset is an index into `text`. */
export class XmlSource {
  /** The name that messages give the file. */
  readonly file: string;
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  locate(offset: number): Position {
    const starts = this.#starts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const before = this.text.slice(starts[low], offset);
    const surrogatePairs = before.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0;
    return { line: low + 1, column: before.length - surrogatePairs + 1 };
  }

  /** The offset of the first character of a line, or the end of the text if there is no such line. */
  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\n$/, "");
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let i = this.text.indexOf("\n"); i >= 0; i = this.text.indexOf("\n", i + 1)) this.#lineStarts.push(i + 1);
    }
    return this.#lineStarts;
  }
}
