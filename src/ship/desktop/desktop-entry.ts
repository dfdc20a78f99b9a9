import type { ShippedApp } from "../shipped-app.js";
import { oneLine, summaryOf } from "../text.js";
import { completeCategories } from "./categories.js";
import { inAllLanguages, type Language } from "./translations.js";

const escape = (text: string): string => oneLine(text).replaceAll("\\", "\\\\");
const list = (items: readonly string[]): string =>
  [...new Set(items)].map((item) => `${escape(item).replaceAll(";", "\\;")};`).join("");
const keyIn = (key: string, code: string | undefined): string => (code ? `${key}[${code}]` : key);

/** Paths suit an app that reads its arguments as well as one that handles `open`. A scheme's handler needs URIs. */
function commandLine({ command, mimeTypes }: ShippedApp): string {
  if (mimeTypes.length === 0) return command;
  return `${command} ${mimeTypes.some((type) => type.startsWith("x-scheme-handler/")) ? "%U" : "%F"}`;
}

function keywordLines(keywords: readonly string[], languages: readonly Language[]): string[] {
  if (keywords.length === 0) return [];
  const translated = languages.flatMap(({ code, translate }) => {
    const words = keywords.flatMap((keyword) => translate(keyword) ?? []);
    // People search in English too.
    return words.length > 0 ? [`Keywords[${code}]=${list([...words, ...keywords])}`] : [];
  });
  return [`Keywords=${list(keywords)}`, ...translated];
}

export function desktopEntry(app: ShippedApp, languages: readonly Language[]): string {
  const lines = (key: string, message: string | undefined, shape = oneLine): string[] =>
    (message ? inAllLanguages(message, languages) : []).map(
      ([code, text]) => `${keyIn(key, code)}=${escape(shape(text))}`,
    );
  return [
    "[Desktop Entry]",
    "Type=Application",
    ...lines("Name", app.name),
    ...lines("Comment", app.description, summaryOf),
    ...keywordLines(app.keywords, languages),
    `Exec=${commandLine(app)}`,
    `Icon=${app.id}`,
    "Terminal=false",
    "StartupNotify=true",
    `StartupWMClass=${app.id}`,
    `Categories=${list(completeCategories(app.categories))}`,
    ...(app.mimeTypes.length > 0 ? [`MimeType=${list(app.mimeTypes)}`] : []),
    "",
  ].join("\n");
}
