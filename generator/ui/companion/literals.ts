// Text from a .ui file stays text in the companion, whatever it holds.

/** A string literal that is also safe in a `//` comment. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

/** The name of an interface's member. A bare `new` would start a construct signature. */
export function propertyKey(name: string): string {
  if (name === "new") return '["new"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** A template literal, so that the XML keeps its lines and a change to it reads well in a diff. */
export function templateLiteral(text: string): string {
  return `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
}
