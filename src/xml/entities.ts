const PREDEFINED = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"'],
  ["apos", "'"],
]);

const REFERENCE = /&([^\s&;<]{1,64});/y;

/** Reads the `&...;` at an index: the character that it stands for and its length, or what is wrong with it. */
export function readEntity(text: string, index: number): { char: string; length: number } | { problem: string } {
  REFERENCE.lastIndex = index;
  const name = REFERENCE.exec(text)?.[1];
  if (name === undefined) return { problem: 'A "&" must start an entity. Write "&amp;" for the character itself.' };
  const length = name.length + 2;

  if (/^#(\d+|x[\da-fA-F]+)$/.test(name)) {
    const code = Number(`0${name.slice(1)}`);
    const permitted = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && (code | 1) !== 0xffff;
    return permitted ? { char: String.fromCodePoint(code), length } : { problem: `"&${name};" is not a character.` };
  }
  const char = PREDEFINED.get(name);
  if (char) return { char, length };
  return {
    problem:
      `The entity "&${name};" is unknown: there are only &lt; &gt; &amp; &quot; &apos; and numbers such as &#160;. ` +
      "Write the character itself.",
  };
}

/** Replaces the entities of text that the scanner has passed. Only the five predefined ones and numbers are ever expanded. */
export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&[^&;]*;/g, (whole) => {
    const entity = readEntity(whole, 0);
    return "char" in entity ? entity.char : whole;
  });
}

/** The result is safe inside a CDATA section too, where the document in it undoes the escapes. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\n]/g, (char) => `&#${char.charCodeAt(0)};`);
}
