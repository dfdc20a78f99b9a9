const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Words that may name a value, but not a type. The declarations import their helper types as `gi`. */
const TYPE_KEYWORDS = new Set("gi any bigint boolean never number object string symbol undefined unknown".split(" "));

const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

/** The same few thousand names come up again and again. */
const camelNames = new Map<string, string>();

/** The name that node-gtk gives a member: `get_2d_size` is `get2DSize`, and `margin-top` is `marginTop`. */
export function camelCase(name: string): string {
  let result = camelNames.get(name);
  if (result !== undefined) return result;
  result = "";
  for (const word of name.match(WORD) ?? []) {
    const lower = word.toLowerCase();
    result += result ? lower.charAt(0).toUpperCase() + lower.slice(1) : lower;
  }
  camelNames.set(name, result);
  return result;
}

/** Whether a GIR's name is fit to appear in code. */
export function isPlainName(name: string): boolean {
  return /^[\w-]+$/.test(name) && /[A-Za-z0-9]/.test(name) && name !== "__proto__";
}

export function startsWithDigit(name: string): boolean {
  return /^\d/.test(name);
}

/** A name for a parameter, a function or a constant: itself, or with `_` in front where TypeScript would refuse it. */
export function identifier(name: string): string {
  return RESERVED.has(name) || startsWithDigit(name) ? `_${name}` : name;
}

/** Like {@link identifier}, for a type. */
export function typeIdentifier(name: string): string {
  return TYPE_KEYWORDS.has(name) ? `_${name}` : identifier(name);
}

/** A member's name. Those that every class already has for its own ends get a `_` in front. */
export function memberName(girName: string): string {
  const name = camelCase(girName);
  return name === "constructor" || name === "prototype" ? `_${name}` : name;
}

/** GObject's own spelling of a property or signal. */
export function dashed(name: string): string {
  return name.replaceAll("_", "-");
}
