export type BasicCode = "b" | "y" | "n" | "q" | "i" | "u" | "x" | "t" | "h" | "d" | "s" | "o" | "g";

/** A parsed GVariant signature. `text` is its own part of the whole. */
export type Signature = { readonly text: string } & (
  | { readonly kind: "basic"; readonly code: BasicCode }
  | { readonly kind: "variant" }
  | { readonly kind: "array" | "maybe"; readonly item: Signature }
  | { readonly kind: "tuple" | "entry"; readonly members: readonly Signature[] }
);

const BASIC_CODES = "bynqiuxthdsog";
/** GLib's own limit, `G_VARIANT_MAX_RECURSION_DEPTH`. */
const MAX_DEPTH = 128;

/** @throws {TypeError} If the text is not exactly one complete, definite type. */
export function parseSignature(text: string): Signature {
  let at = 0;

  function fail(cause: string): never {
    const shown = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
    throw new TypeError(`GLib.Variant: ${shown} is not a valid signature: ${cause}`);
  }

  function expected(what: string): never {
    const found = at < text.length ? `${JSON.stringify(text[at])} at position ${at + 1}` : "the end";
    return fail(`expected ${what}, found ${found}`);
  }

  function read(depth: number): Signature {
    if (depth > MAX_DEPTH) fail(`it nests deeper than ${MAX_DEPTH} levels`);
    const start = at;
    const code = text[at];
    if (code === undefined || !`${BASIC_CODES}vam({`.includes(code)) expected("a type");
    at++;
    if (code === "v") return { kind: "variant", text: code };
    if (code === "a" || code === "m") {
      const item = read(depth + 1);
      return { kind: code === "a" ? "array" : "maybe", item, text: text.slice(start, at) };
    }
    if (code === "(") {
      const members: Signature[] = [];
      while (at < text.length && text[at] !== ")") members.push(read(depth + 1));
      close(")");
      return { kind: "tuple", members, text: text.slice(start, at) };
    }
    if (code === "{") {
      if (!BASIC_CODES.includes(text[at] ?? "end")) expected("a key of a basic type");
      const members = [read(depth + 1), read(depth + 1)];
      close("}");
      return { kind: "entry", members, text: text.slice(start, at) };
    }
    return { kind: "basic", code: code as BasicCode, text: code };
  }

  function close(bracket: string): void {
    if (text[at] !== bracket) expected(`"${bracket}"`);
    at++;
  }

  const signature = read(1);
  if (at < text.length) expected("the end (several values go in parentheses)");
  return signature;
}
