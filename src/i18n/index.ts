import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import GLib from "girder-gtk/gi/GLib";
import { bindTextDomain, setDefaultDomain, useUserLocale } from "./libintl.js";
import { fillPlaces, type PlaceValues } from "./places.js";

export type { PlaceValues };

/**
 * Makes `domain` the catalogue of `_()` and of the `.ui` files that name no other. Call it before anything is translated.
 * @param directory Holds `<language>/LC_MESSAGES/<domain>.mo`. By default the system's, such as `/usr/share/locale`.
 */
export function initGettext(domain: string, directory?: string | URL): void {
  checkDomain("initGettext", domain);
  useUserLocale();
  bindTextDomain(domain, folderOf("initGettext", directory));
  setDefaultDomain(domain);
}

/** Says where a further catalogue lies: one that a `.ui` file names with `domain`. The default stays as it is. */
export function addGettextDomain(domain: string, directory: string | URL): void {
  checkDomain("addGettextDomain", domain);
  useUserLocale();
  bindTextDomain(domain, folderOf("addGettextDomain", directory));
}

/**
 * The translation of a message, or the message itself if there is none.
 * @param values Fill the `{name}` places after translating.
 */
export function _<Message extends string>(message: Message, values: NoInfer<PlaceValues<Message>>): string;
/** The translation of a message, or the message itself if there is none. */
export function _(message: string): string;
export function _(message: string, values?: unknown): string {
  // The empty message is the key of the catalogue's header.
  const text = message === "" ? "" : GLib.dgettext(null, message);
  return areValues(values) ? fillPlaces(text, values) : text;
}

/**
 * The form of a message that goes with a number, by the plural rules of the language.
 * @param values Fill the `{name}` places after translating. `{count}` is the number, unless they have a `count`.
 */
export function ngettext(singular: string, plural: string, count: number | bigint): string;
export function ngettext<Singular extends string, Plural extends string>(
  singular: Singular,
  plural: Plural,
  count: number | bigint,
  values: NoInfer<PlaceValues<Singular | Plural, "count">>,
): string;
export function ngettext(singular: string, plural: string, count: number | bigint, values?: unknown): string {
  if (typeof count !== "bigint" && !Number.isFinite(count)) {
    throw new TypeError(`ngettext: the count must be a finite number, got ${String(count)}`);
  }
  const text = GLib.dngettext(null, singular, plural, pluralOperand(count));
  return areValues(values) ? fillPlaces(text, { ...values, count: values["count"] ?? count }) : text;
}

/**
 * The translation of a message that has several meanings. `context` is the `context` attribute of a `.ui` file.
 * @param values Fill the `{name}` places after translating.
 */
export function pgettext(context: string, message: string): string;
export function pgettext<Message extends string>(
  context: string,
  message: Message,
  values: NoInfer<PlaceValues<Message>>,
): string;
export function pgettext(context: string, message: string, values?: unknown): string {
  const text = GLib.dpgettext2(null, context, message);
  return areValues(values) ? fillPlaces(text, values) : text;
}

/** Anything else counts as no values, since `messages.map(_)` passes an index. */
function areValues(values: unknown): values is Record<string, unknown> {
  return typeof values === "object" && values !== null;
}

/** Plural rules take an unsigned integer. A fraction is never singular: "1.5 hours". */
function pluralOperand(count: number | bigint): bigint {
  const whole = typeof count === "bigint" ? count : BigInt(Number.isInteger(count) ? count : 2);
  const size = whole < 0n ? -whole : whole;
  // The rules look at the last digits only, which is how gettext's manual fits a larger number.
  return size < 2n ** 32n ? size : (size % 1_000_000n) + 1_000_000n;
}

function checkDomain(caller: string, domain: unknown): void {
  if (typeof domain !== "string" || domain === "") {
    throw new TypeError(`${caller}: the domain must be the name of the .mo files, such as "my-app"`);
  }
}

/** gettext would resolve a relative folder anew at each look-up. */
function folderOf(caller: string, directory: unknown): string | undefined {
  if (directory === undefined) return undefined;
  if (directory instanceof URL) return fileURLToPath(directory);
  if (typeof directory !== "string") throw new TypeError(`${caller}: the directory must be a path or a file: URL`);
  return directory.startsWith("file://") ? fileURLToPath(directory) : resolve(directory);
}
