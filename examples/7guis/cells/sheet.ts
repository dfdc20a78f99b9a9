import { DataWrapper } from "girder-gtk/reactive";
import { parseFormula } from "./formula.js";

/** Each cell's value is a wrapper that depends on the cells in its formula, so a change reaches just those it must. */
export class Sheet {
  readonly #contents = new Map<string, string>();
  readonly #values = new Map<string, DataWrapper<string>>();
  /** Cells whose formula would close a cycle. An edit elsewhere may open it. */
  readonly #circular = new Set<string>();

  /** What was typed into a cell. */
  contentOf(cell: string): string {
    return this.#contents.get(cell) ?? "";
  }

  /** What a cell shows. */
  valueOf(cell: string): DataWrapper<string> {
    if (!this.#values.has(cell)) this.#values.set(cell, DataWrapper.of(""));
    return this.#values.get(cell)!;
  }

  edit(cell: string, content: string): void {
    this.#contents.set(cell, content);
    for (const each of new Set([cell, ...this.#circular])) this.#link(each);
  }

  #link(cell: string): void {
    const [content, value] = [this.contentOf(cell), this.valueOf(cell)];
    this.#circular.delete(cell);
    if (!content.startsWith("=")) return value.set(content);
    try {
      const { references, evaluate } = parseFormula(content.slice(1));
      const sources = references.map((reference) => this.valueOf(reference));
      value.dependOn(sources, () => show(evaluate((reference) => Number(this.valueOf(reference).get()))));
    } catch (error) {
      if (!(error instanceof SyntaxError)) this.#circular.add(cell);
      value.set(error instanceof SyntaxError ? "#SYNTAX" : "#CYCLE");
    }
  }
}

function show(result: number): string {
  return Number.isFinite(result) ? String(Number(result.toPrecision(12))) : "#VALUE";
}
