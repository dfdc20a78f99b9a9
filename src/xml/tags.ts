/* The grammar of a tag, in the dialect of GMarkup: a "<" may stand in a value, and no space need follow one. */
import { unescapeXml } from "./entities.js";
import type { XmlAttribute } from "./tree.js";

const NAME = /[A-Za-z_:\u00c0-\u1fff\u2c00-\ufffd][\w:.\u00b7-\u1fff\u2c00-\ufffd-]*/y;
const SPACE = /[ \t\n\r]*/y;
const ATTRIBUTE =
  /[ \t\n\r]*([A-Za-z_:\u00c0-\u1fff\u2c00-\ufffd][\w:.\u00b7-\u1fff\u2c00-\ufffd-]*)[ \t\n\r]*=[ \t\n\r]*(?:"([^"]*)"|'([^']*)')/y;
/** What follows the name in nearly every start tag. The bound keeps the regular expression's stack small. */
const USUAL_REST = /(?:[ \t\n]+[A-Za-z][\w:.-]*="[^"]*"){0,100} ?\/?>/y;

/** Where a tag goes wrong, and how. */
export interface TagProblem {
  readonly index: number;
  readonly message: string;
}

/** The index just past a match at `index`, which stays as it is if there is none. */
function skip(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

export const endOfName = (text: string, index: number): number => skip(NAME, text, index);
export const endOfSpace = (text: string, index: number): number => skip(SPACE, text, index);

/** The index just past the start tag whose name ends at `from`. */
export function endOfStartTag(text: string, from: number, tag: string): number | TagProblem {
  let index = skip(USUAL_REST, text, from);
  if (index > from) return index;
  for (let next; (next = skip(ATTRIBUTE, text, index)) > index;) index = next;
  index = endOfSpace(text, index);
  if (text[index] === ">") return index + 1;
  if (text[index] !== "/") return problemInAttribute(text, index, tag);
  if (text[index + 1] === ">") return index + 2;
  return { index: index + 1, message: `The tag <${tag}> must end with ">" or "/>".` };
}

function problemInAttribute(text: string, start: number, tag: string): TagProblem {
  const name = text.slice(start, endOfName(text, start));
  if (!name)
    return { index: start, message: `The tag <${tag}> must go on with an attribute, or end with ">" or "/>".` };
  let index = endOfSpace(text, start + name.length);
  if (text[index] !== "=") return { index, message: `The attribute "${name}" has no value. Write ${name}="...".` };
  index = endOfSpace(text, index + 1);
  const quote = text[index];
  if (quote !== '"' && quote !== "'") {
    return { index, message: `The value of "${name}" must stand in straight quotes: ${name}="...".` };
  }
  return { index: index + 1, message: `The file is cut off, or the value of "${name}" lacks its closing ${quote}.` };
}

/** The attributes of a sound start tag, whose name ends at `from`. */
export function attributesAt(text: string, from: number, offsetOf: (index: number) => number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  ATTRIBUTE.lastIndex = from;
  for (let match; (match = ATTRIBUTE.exec(text));) {
    const name = match[1]!;
    const raw = match[2] ?? match[3]!;
    attributes.push({
      name,
      value: /[&\t\n]/.test(raw) ? unescapeXml(raw.replace(/[\t\n]/g, " ")) : raw,
      start: offsetOf(match.index + match[0].indexOf(name)),
      valueStart: offsetOf(ATTRIBUTE.lastIndex - 1 - raw.length),
    });
  }
  return attributes;
}
