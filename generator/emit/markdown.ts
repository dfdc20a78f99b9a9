import { camelCase } from "../analyse/names.js";

/** Finds the JavaScript name of a C name. */
export type FindLink = (cName: string) => string | undefined;

const LITERALS: ReadonlyMap<string, string> = new Map([
  ["TRUE", "true"],
  ["FALSE", "false"],
  ["NULL", "null"],
]);

/** Markdown's fences, and gtk-doc's `|[ ... ]|`. One that is never closed runs to the end. */
const CODE_BLOCK = /```[^]*?(?:```|$)|\|\[[^]*?(?:\]\||$)/g;

/** Its groups are not named, which makes it several times faster. `convertProse` lists them. */
const INLINE = new RegExp(
  [
    /\[`?([a-z]+)@([\w.:-]+)`?\]/, // gi-docgen: [method@Gtk.Widget.show]
    /`([^`\n]+)`/,
    /(?<![\w&/])#([A-Za-z]\w*)((?:::?|\.)[a-z][\w-]*(?:\(\))?)?/, // gtk-doc: #GtkWidget::show
    /(?<!\w)%([A-Z]\w+)/,
    /(?<![\w.])@(\w+)/,
    /\b([a-z][a-z\d]*_\w+)\(\)/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/** Pictures and pages of upstream's site, which an editor cannot show. */
const PICTURE = /<picture>[^]{0,600}?<\/picture>\n*|<img\s[^<>]*>\n*|!\[[^[\]]*\]\([^()]*\)\n*/g;
const RELATIVE_LINK = /\[([^[\]]+)\](?:\((?!https?:)[^()\s]+\.(?:html|md)[^()\s]*\)|\[[\w-]+\](?![\w([]))/g;
const HEADING_ANCHOR = / #{1,6} \{#[\w-]+\}$/gm;
const KEY_OR_CODE = /<(kbd|code|literal)>([^<>`\n]+)<\/\1>/g;

/** A sentence, or the end of one, that only tells C programmers to free something. */
const FREEING = new RegExp(
  String.raw`(?:(?:^|(?<=\.)\s{1,20})(?:Free|Unref|Release|Use|The (?:returned \w+|caller|result) (?:must|should))\s[^.]{0,80}?` +
    String.raw`|([,;]\s{1,20}(?:which (?:should|must) be freed|to be freed|free(?: it)?)\s{1,20}with\s{1,20}))` +
    String.raw`\x60?\w{1,60}(?:_free|_unref|freev)\(\)\x60?(?:\s{1,20}(?:to free|to release|when|after)\s[^.]{0,60})?(\.|$)`,
  "g",
);

const link = (path: string): string => `{@link ${path}}`;

function docgenLink(kind: string, target: string, find: FindLink): string {
  if (kind === "id") return find(target) ? link(find(target) ?? "") : `\`${target}\``;
  const [, owner = "", separator, member = ""] = /^(.*?)(?:(::?|\.)([\w-]+))?$/.exec(target) ?? [];
  if (separator === "::") return `${link(owner)}'s \`${member}\``;
  if (!separator) return link(kind === "func" ? camelCase(target) : target);
  if (kind === "vfunc") return link(`${owner}.virtual_${camelCase(member)}`);
  return link(["method", "ctor", "func", "property"].includes(kind) ? `${owner}.${camelCase(member)}` : target);
}

function withoutClutter(text: string): string {
  if (text.includes("<") || text.includes("![")) text = text.replace(PICTURE, "").replace(KEY_OR_CODE, "`$2`");
  if (text.includes("{#")) text = text.replace(HEADING_ANCHOR, "");
  if (text.includes("](") || text.includes("][")) text = text.replace(RELATIVE_LINK, "$1");
  if (!/(?:_free|_unref|freev)\(\)/.test(text)) return text;
  return text.replace(FREEING, (_, clause: string | undefined, end: string) => (clause ? end : ""));
}

function convertProse(text: string, find: FindLink): string {
  const linkOrCode = (cName: string, shown = cName): string => {
    const path = find(cName);
    return path ? link(path) : `\`${LITERALS.get(cName) ?? shown}\``;
  };
  return withoutClutter(text).replace(INLINE, (whole, ...groups: (string | undefined)[]) => {
    const [kind, target, code, type, member, constant, parameter, func] = groups;
    if (kind && target) return docgenLink(kind, target, find);
    if (code) {
      const name = code.endsWith("()") ? code.slice(0, -2) : code.startsWith("%") ? code.slice(1) : code;
      return `\`${find(name) ?? LITERALS.get(name) ?? code}\``;
    }
    if (constant) return linkOrCode(constant);
    if (parameter) return `\`${/^[a-z]/.test(parameter) ? camelCase(parameter) : parameter}\``;
    if (func) return linkOrCode(func, whole);
    if (!type) return whole;
    const path = find(type);
    if (!member) return path || !type.endsWith("s") ? linkOrCode(type) : `${linkOrCode(type.slice(0, -1))}s`;
    return path && /^:[a-z]/.test(member) ? link(`${path}.${camelCase(member)}`) : `\`${path ?? type}${member}\``;
  });
}

function convertCode(code: string): string {
  if (code.startsWith("```")) return code.length >= 6 && code.endsWith("```") ? code : `${code}\n\`\`\``;
  const [opening = "", language = ""] = /^\|\[\s*(?:<!--\s*language="(\w+)"\s*-->[ ]*\n?)?/.exec(code) ?? [];
  return `\n\`\`\`${language.toLowerCase()}\n${code.slice(opening.length).replace(/\]\|$/, "").trimEnd()}\n\`\`\`\n`;
}

/** Upstream's documentation, in gtk-doc's or gi-docgen's markup, as the Markdown that editors show. */
export function toMarkdown(doc: string, find: FindLink): string {
  let result = "";
  let end = 0;
  const hasCode = doc.includes("```") || doc.includes("|[");
  for (const { 0: code, index } of hasCode ? doc.matchAll(CODE_BLOCK) : []) {
    // Even in a code block, TypeScript takes `@` after a space for a tag, unless something stands between them.
    result += convertProse(doc.slice(end, index), find) + convertCode(code).replace(/(?<=\s)@/g, "\u2060@");
    end = index + code.length;
  }
  return (result + convertProse(doc.slice(end), find)).replace(/\n{3,}/g, "\n\n").trim();
}
