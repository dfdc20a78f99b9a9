import type { ShippedApp } from "../shipped-app.js";
import { oneLine, paragraphsOf, summaryOf } from "../text.js";
import { inAllLanguages, type Language } from "./translations.js";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const escape = (text: string): string => text.replace(/[&<>]/g, (char) => ENTITIES[char] ?? char);

function element(name: string, text: string, attributes = ""): string {
  return `<${name}${attributes}>${escape(oneLine(text))}</${name}>`;
}

const inLanguage = (code: string | undefined): string => (code ? ` xml:lang="${code}"` : "");
const group = (name: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`<${name}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];

/** npm's `license` as an SPDX expression. npm has two further forms, both for terms of the app's own. */
export function spdxLicence({ license }: ShippedApp): string {
  const isExpression = license && /^\(*[\w.+-]+\)*( (AND|OR|WITH) \(*[\w.+-]+\)*)*$/.test(license);
  return isExpression && license !== "UNLICENSED" ? license.replace(/^\(([^()]*)\)$/, "$1") : "LicenseRef-proprietary";
}

export function homepageOf({ homepage }: ShippedApp): string | undefined {
  return homepage && /^https?:/.test(homepage) && URL.canParse(homepage) ? new URL(homepage).href : undefined;
}

/** The AppStream file from which software centres show the app. */
export function metainfo(app: ShippedApp, languages: readonly Language[]): string {
  const descriptions = inAllLanguages(app.description ?? app.name, languages);
  const homepage = homepageOf(app);
  const keywords = app.keywords.flatMap((keyword) => inAllLanguages(keyword, languages));
  const lines = [
    element("id", app.id),
    ...inAllLanguages(app.name, languages).map(([code, text]) => element("name", text, inLanguage(code))),
    ...descriptions.map(([code, text]) => element("summary", summaryOf(text), inLanguage(code))),
    element("metadata_license", "CC0-1.0"),
    element("project_license", spdxLicence(app)),
    ...group(
      "description",
      // AppStream allows no address in running text.
      descriptions.flatMap(([code, text]) =>
        paragraphsOf(text.replace(/\b(?:https?|ftp):\/\//g, "")).map((one) => element("p", one, inLanguage(code))),
      ),
    ),
    ...(app.author ? [element("developer_name", app.author.name)] : []),
    ...(homepage ? [element("url", homepage, ' type="homepage"')] : []),
    element("launchable", `${app.id}.desktop`, ' type="desktop-id"'),
    ...(languages.length > 0 ? [element("translation", app.id, ' type="gettext"')] : []),
    ...group(
      "keywords",
      keywords.map(([code, text]) => element("keyword", text, inLanguage(code))),
    ),
    ...group("provides", [element("binary", app.command), ...app.mimeTypes.map((type) => element("mediatype", type))]),
    '<content_rating type="oars-1.1"/>',
    ...group("releases", [
      `<release version="${app.version}" date="${new Date(app.time * 1000).toISOString().slice(0, 10)}"/>`,
    ]),
  ];
  const body = lines.map((line) => `  ${line}\n`).join("");
  return `<?xml version="1.0" encoding="UTF-8"?>\n<component type="desktop-application">\n${body}</component>\n`;
}
