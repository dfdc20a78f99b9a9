import type { Documented, SignaturePlan } from "../analyse/plan.js";
import { toMarkdown, type FindLink } from "./markdown.js";
import { inputsOf, outputsOf, parameterName, type Side } from "./ts-types.js";

/** A doc comment. Nothing in `text` can end it early. */
function comment(text: string): string {
  const lines = text
    .replaceAll("*/", "*\\/")
    .split(/[\n\r\u2028\u2029]/)
    .map((line) => line.trimEnd());
  if (lines.length === 1) return text && `/** ${lines[0]} */`;
  return `/**\n${lines.map((line) => (line ? ` * ${line}` : " *")).join("\n")}\n */`;
}

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, " ");

/** Writes doc comments. */
export class DocWriter {
  readonly #find: FindLink;

  constructor(find: FindLink) {
    this.#find = find;
  }

  /** @param note Girder's own remark, after upstream's text. */
  of(documented: Documented, note = "", tags: readonly string[] = []): string {
    const { doc, since, deprecated } = documented;
    const all = [...tags];
    if (since) all.push(`@since ${oneLine(this.#text(since))}`);
    if (deprecated) {
      const when = deprecated.since && `Since ${deprecated.since}.`;
      all.push(`@deprecated ${oneLine(this.#text([when, deprecated.doc].filter(Boolean).join(" ")))}`);
    }
    return comment([this.#text(doc), note, all.join("\n")].filter(Boolean).join("\n\n"));
  }

  /** Only the first paragraph, for where the whole text is near by. */
  summary(documented: Documented): string {
    return this.of({ ...documented, doc: documented.doc?.split("\n\n", 1)[0] });
  }

  /** @param results The signature whose results it has, if not its own. */
  ofCallable(callable: SignaturePlan & Documented, side: Side, results: SignaturePlan = callable): string {
    const tags = inputsOf(callable, side)
      .filter((param) => param.doc)
      .map((param) => `@param ${parameterName(param)} ${oneLine(this.#text(param.doc))}`);
    const { returns } = results;
    const first = returns && !returns.skip ? [{ label: "result", doc: returns.doc }] : [];
    const all = [...first, ...outputsOf(results, side).map((out) => ({ label: parameterName(out), doc: out.doc }))];
    const described = all.filter(({ doc }) => doc).map(({ label, doc }) => [label, oneLine(this.#text(doc))]);
    if (all.length === 1 && described[0]) tags.push(`@returns ${described[0][1]}`);
    else if (described.length) tags.push("@returns", ...described.map(([label, doc]) => `- \`${label}\`: ${doc}`));
    if (callable.throws) tags.push("@throws A `GError` if it fails.");
    return this.of(callable, "", tags);
  }

  #text(doc: string | undefined): string {
    return doc ? toMarkdown(doc, this.#find) : "";
  }
}
