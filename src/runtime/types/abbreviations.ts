/* Halves the JSON in generated bindings, all of which an app has to read as it starts. */

/** `~` and a letter stand for each of these. They are part of format 2: never change or move one. */
// prettier-ignore
const PHRASES = [
  ',"params":[{"name":"', ',"nullable":true', '},{"name":"', '}],"returns":{"type":"', ',"returns":{"type":"',
  '","type":"', '":{"c":"', '":{"c":"gtk_', '":{"c":"g_', '":{"c":"adw_', ',"transfer":"full"', '","accessor":"',
  ',"since":"', ',"direction":"out"', ',"throws":true', '","getter":"', '","setter":"', '{"kind":"function"',
  '},{"name":"cancellable","type":"Gio.Cancellable","nullable":true', '},{"name":"user_data","type":"pointer"',
  ',"role":"closure"', '},{"name":"callback","type":"Gio.AsyncReadyCallback"', ',"scope":"async"', '}],"sets":"',
  '":{"type":"', '":{"slot":"', ',"access":"', ',"methods":{"', ',"statics":{"', ',"properties":{"',
  ',"zeroTerminated":true', ',"role":"length"', ',"callerAllocates":true', '{"kind":"', '","gtype":"', 'boolean"',
  '","type":"boolean"', '","type":"utf8"', '","type":"int32"', '","type":"uint32"', '","type":"double"',
  '","type":"Gtk.', '","type":"Gio.', '","type":"GLib.', ',"returns":{"type":"boolean"', '}],"returns":{"type":"boolean"',
  '","type":"Gtk.Widget"', ',"finish":{"owner":"', '","name":"', '},{"name":"result","type":"Gio.AsyncResult"', '"}},"', '~',
];
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

let anyPhrase: RegExp | undefined;

export function abbreviate(json: string): string {
  anyPhrase ??= new RegExp(
    PHRASES.toSorted((a, b) => b.length - a.length)
      .map((phrase) => phrase.replace(/[[\]{}.]/g, "\\$&"))
      .join("|"),
    "g",
  );
  return json.replace(anyPhrase, (phrase) => `~${LETTERS[PHRASES.indexOf(phrase)]}`);
}

export function expand(text: string): string {
  return text.replace(/~./g, (code) => PHRASES[LETTERS.indexOf(code[1]!)]!);
}
