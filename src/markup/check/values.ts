import { attribute, textOffset, type UiElement } from "../tree.js";
import { FUNDAMENTALS } from "./fundamentals.js";
import { legacyValueAdvice } from "./legacy-members.js";
import type { Scope } from "./scope.js";
import { parseBoolean } from "./shape.js";
import { didYouMean, oneOf, quote } from "./suggest.js";
import type { EnumTypeInfo, PropertyInfo } from "./type-source.js";

/** How many values a later version of a library may have added to an enum. */
const NEWER_VALUES = 10;

/** Text that GTK turns into a value, and what a message calls it. */
export interface Value {
  readonly text: string;
  readonly offset: number;
  /** "GtkBox.spacing" */
  readonly label: string;
}

export function valueOf(element: UiElement, label: string): Value {
  return { text: element.text, offset: textOffset(element), label };
}

/** Whether GTK reads the element's text as it stands, and not a translation of it. */
export function isLiteral(element: UiElement): boolean {
  return !parseBoolean(attribute(element, "translatable") ?? "no");
}

/** Checks a value that is not an object, as `gtk_builder_value_from_string` reads it. */
export function checkScalar(scope: Scope, value: Value, typeName: string, property?: PropertyInfo): void {
  const kind = FUNDAMENTALS.get(typeName);
  const type = scope.types.find(typeName);
  if (kind === "boolean") checkBoolean(scope, value);
  else if (typeName === "gchar" || typeName === "guchar") return;
  else if (kind === "integer" || kind === "integer64") checkNumber(scope, value, parseInteger(value.text), property);
  else if (kind === "float") checkNumber(scope, value, parseReal(value.text), property);
  else if (typeName === "GType") scope.types.resolve(value.text, value.offset);
  else if (type?.kind === "enum") checkEnum(scope, value, type);
  else if (type?.kind === "flags") checkFlags(scope, value, type);
}

/** As C's `strtoll`, which stops at the first character that is not a digit. */
export function parseInteger(text: string): number | undefined {
  const [, sign, digits] = /^[ \t-\r]*([+-]?)(0x[\da-f]+|0[0-7]*|\d+)/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return (sign === "-" ? -1 : 1) * (/^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits));
}

function parseReal(text: string): number | undefined {
  if (/^\s*[+-]?(inf|nan|0x)/i.test(text)) return NaN;
  const number = parseFloat(text);
  return Number.isNaN(number) ? undefined : number;
}

function checkBoolean({ report }: Scope, { text, offset, label }: Value): void {
  if (parseBoolean(text) !== undefined) return;
  const padded = parseBoolean(text.trim()) !== undefined;
  const advice = padded ? " Remove the white space around it." : didYouMean(text, ["true", "false"]);
  report.error(offset, `${label} must be true or false, got ${quote(text)}.${advice}`);
}

function checkNumber(scope: Scope, value: Value, number: number | undefined, property?: PropertyInfo): void {
  const { text, offset, label } = value;
  // A character has the GType of a number.
  if (label.endsWith("-char")) return;
  if (number === undefined) return scope.report.error(offset, `${label} must be a number, got ${quote(text)}.`);
  const meant = Number(text.trim().replace(/^\+/, ""));
  if (meant !== number && Number.isFinite(number) && !/^\s*-0x[\da-f]+\s*$/i.test(text)) {
    scope.report.notice(offset, `GTK reads ${quote(text)} as ${number} for ${label}. ${adviceOnNumber(text)}`);
  }
  const range = property?.range;
  // A C cast makes the largest unsigned value of -1, and rounds a double to a float.
  if (!range || (number < 0 && (range[1] === 2 ** 32 - 1 || range[1] === 2 ** 64))) return;
  if (Math.fround(number) < Math.fround(range[0]) || Math.fround(number) > Math.fround(range[1])) {
    scope.report.error(offset, `${label} must be between ${range[0]} and ${range[1]}, got ${number}.`);
  }
}

function adviceOnNumber(text: string): string {
  if (/^\s*[+-]?0\d+\s*$/.test(text)) return "A zero in front makes it octal: remove that.";
  if (Number.isFinite(Number(text))) return "Write a whole number, in digits.";
  if (/^\s*[+-]?\d+,\d/.test(text)) return "Write a fraction with a point, and thousands with no separator.";
  return "Write the number alone, with no spaces or unit.";
}

/** For a range that a rule makes narrower than the property's own, since GTK hangs or crashes beyond it. */
export function checkRange({ report }: Scope, element: UiElement, label: string, [min, max]: readonly number[]): void {
  const number = parseReal(element.text) ?? NaN;
  if (number < min! || number > max!) {
    report.fatal(textOffset(element), `${label} must be between ${min} and ${max}, got ${number}.`);
  }
}

function checkEnum(scope: Scope, value: Value, type: EnumTypeInfo): void {
  const number = parseInteger(value.text);
  const members = type.values.filter((member) => member.value === number || member.value >>> 0 === number);
  const known = members.find(({ tooNew }) => !tooNew) ?? members[0];
  if (known) return checkMember(scope, { ...value, text: known.name }, type);
  // Blueprint writes enums as numbers, and GTK loads a file with one that only a later version has.
  const beyond = (number ?? 0) - Math.max(...type.values.map((member) => member.value));
  if (number === undefined || beyond <= 0 || beyond > NEWER_VALUES) return checkMember(scope, value, type);
  scope.report.warning(value.offset, `${type.name} has no value ${number} in this version, so GTK ignores it.`);
}

function checkFlags(scope: Scope, value: Value, type: EnumTypeInfo): void {
  if (parseInteger(value.text) !== undefined) return;
  for (const part of value.text.split("|")) {
    if (part.trim()) checkMember(scope, { ...value, text: part.trim() }, type);
  }
}

/** Checks the name or nick of one value of an enum or flags. */
export function checkMember({ report }: Scope, { text, offset, label }: Value, type: EnumTypeInfo): void {
  const named = (name: string) => type.values.find((member) => member.nick === name || member.name === name);
  const member = named(text);
  if (member?.tooNew) report.error(offset, `The value ${quote(text)} of ${type.name} ${member.tooNew}.`);
  if (member) return;

  const nicks = type.values.map(({ nick }) => nick);
  const advice = named(text.trim())
    ? " Remove the white space around it."
    : (legacyValueAdvice(type.name, text) ??
      didYouMean(text, [...nicks, ...type.values.map(({ name }) => name)], ` Use ${oneOf(nicks)}.`));
  report.error(offset, `${label} has no value ${quote(text)} (${type.name}).${advice}`);
}
