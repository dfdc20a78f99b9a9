/** Text for a field of one line. Control characters, which most formats forbid, count as spaces. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, " ").trim();

/** Blank lines part paragraphs. */
export const paragraphsOf = (text: string): string[] =>
  text
    .split(/\n\s*\n/)
    .map(oneLine)
    .filter(Boolean);

/** The first paragraph, in the form that software centres and package lists want: no address and no full stop. */
export function summaryOf(description: string): string {
  const text = (paragraphsOf(description)[0] ?? "").replace(/\b(?:https?|ftp):\/\//g, "");
  return text.replace(/(?<!\.)\.$/, "");
}

/** An order that is the same in every locale. */
export const byCodeUnits = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
