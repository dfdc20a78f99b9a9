/* The `{name}` places of a message. The types and the code here must agree on what a name is. */

type LowerLetter = Letters<"abcdefghijklmnopqrstuvwxyz">;
type NameCharacter = LowerLetter | Uppercase<LowerLetter> | Letters<"0123456789_">;
type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;

/** The name that `Text` starts with, if a closing brace follows it. */
type LeadingName<Text, Name extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends NameCharacter
    ? LeadingName<Rest, `${Name}${First}`>
    : First extends "}"
      ? Exclude<Name, "">
      : never
  : never;

/** The names of a message's places: `"file"` for `"Saved {file}"`. */
export type PlacesOf<Message, Found = never> = Message extends `${string}{${infer Rest}`
  ? PlacesOf<Rest, Found | LeadingName<Rest>>
  : Found;

export type PlaceValue = string | number | bigint;

/** What fills a message. `Given` are the places that have a value already. */
export type PlaceValues<Message extends string, Given extends string = never> = string extends Message
  ? Readonly<Record<string, PlaceValue>>
  : [Exclude<PlacesOf<Message>, Given> | Given] extends [never]
    ? Readonly<Record<string, never>>
    : { readonly [Name in Exclude<PlacesOf<Message>, Given> & string]: PlaceValue } & {
        readonly [Name in Given]?: PlaceValue;
      };

const PLACE = /\{(\w+)\}/g;

export function placesIn(message: string): string[] {
  return [...message.matchAll(PLACE)].map(([, name = ""]) => name);
}

/** A value stays text, whatever braces or dollars it has. A place with no value stays as it is. */
export function fillPlaces(text: string, values: Readonly<Record<string, unknown>>): string {
  return text.replace(PLACE, (place, name: string) =>
    Object.hasOwn(values, name) && values[name] !== undefined ? String(values[name]) : place,
  );
}
