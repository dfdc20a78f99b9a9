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

const INLINE = new RegExp(
  [
    /\[`?(?<kind>[a-z]+)@(?<target>[\w.:-]+)`?\]/, // gi-docgen: [method@Gtk.Widget.show]
    /`(?<code>[^`\n]+)`/,
    /(?<![\w&/])#(?<type>[A-Za-z]\w*)(?<member>(?:::?|\.)[a-z][\w-]*(?:\(\))?)?/, // gtk-doc: #GtkWidget::show
    /(?<!\w)%(?<constant>[A-Z]\w+)/,
    /(?<![\w.])@(?<parameter>\w+)/,
    /\b(?<func>[a-z][a-z\d]*_\w+)\(\)/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/** Pictures and pages of upstream's site, which an editor cannot show. */
const PICTURE = /<picture>[^]{0,600}?<\/picture>\n*|<img\s[^<>]*>\n*|!\[[^[\]]*\]\([^()]*\)\n*/g;
const RELATIVE_LINK = /\[([^[\]]+)\](?:\((?!https?:)[^()\s]+\.(?:html|md)[^()\s]*\)|\[[\w-]+\](?![\w([]))/g;
const HEADING_ANCHOR = / #+ \{#[\w-]+\}$/gm;

const link = (path: string): string => `{@link ${path}}`;

function docgenLink(kind: string, target: string, find: FindLink): string {
  const [, owner = "", separator, member = ""] = /^(.*?)(?:(::?|\.)([\w-]+))?$/.exec(target) ?? [];
  if (kind === "id") return find(target) ? link(find(target) ?? "") : `\`${target}\``;
  if (separator === "::") return `${link(owner)}'s \`${member}\``;
  if (kind === "vfunc") return link(`${owner}.virtual_${camelCase(member)}`);
  const isMember = ["method", "ctor", "func", "property"].includes(kind) && separator;
  return link(isMember ? `${owner}.${camelCase(member)}` : target);
}

function convertProse(text: string, find: FindLink): string {
  const linkOrCode = (cName: string, shown = cName): string => {
    const path = find(cName);
    return path ? link(path) : `\`${LITERALS.get(cName) ?? shown}\``;
  };
  return text
    .replace(PICTURE, "")
    .replace(HEADING_ANCHOR, "")
    .replace(RELATIVE_LINK, "$1")
    .replace(INLINE, (whole, ...rest) => {
      const { kind, target, code, type, member, constant, parameter, func } = rest.at(-1) as Record<string, string>;
      if (kind && target) return docgenLink(kind, target, find);
      if (code) return `\`${find(code.replace(/\(\)$/, "")) ?? LITERALS.get(code) ?? code}\``;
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
  for (const { 0: code, index } of doc.matchAll(CODE_BLOCK)) {
    // Even in a code block, TypeScript takes `@` after a space for a tag, unless something stands between them.
    result += convertProse(doc.slice(end, index), find) + convertCode(code).replace(/(?<=\s)@/g, "\u2060@");
    end = index + code.length;
  }
  return (result + convertProse(doc.slice(end), find)).replace(/\n{3,}/g, "\n\n").trim();
}
