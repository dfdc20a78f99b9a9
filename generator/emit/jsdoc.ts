import type { Documented, SignaturePlan } from "../analyse/plan.js";
import { toMarkdown, type FindLink } from "./markdown.js";
import { inputsOf, outputsOf, parameterName, type Side } from "./ts-types.js";

/** A doc comment. Nothing in `text` can end it early. */
function comment(text: string): string {
  const lines = text.replaceAll("*/", "*\\/").split(/[\n\r\u2028\u2029]/);
  if (lines.length === 1) return text && `/** ${lines[0]?.trimEnd()} */`;
  let result = "/**";
  for (const line of lines) result += `\n * ${line}`.trimEnd();
  return `${result}\n */`;
}

const oneLine = (text: string): string =>
  text.includes("\n")
    ? text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean)
        .join(" ")
    : text;

/** A longer text is rarely there twice, and looking for it costs more than that saves. */
const MAX_REPEATED_LENGTH = 100;

/** Writes doc comments. */
export class DocWriter {
  readonly #find: FindLink;
  /** Most descriptions of parameters occur many times. */
  readonly #converted = new Map<string, string>();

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
    if (!doc) return "";
    if (doc.length > MAX_REPEATED_LENGTH) return toMarkdown(doc, this.#find);
    let text = this.#converted.get(doc);
    if (text === undefined) this.#converted.set(doc, (text = toMarkdown(doc, this.#find)));
    return text;
  }
}
