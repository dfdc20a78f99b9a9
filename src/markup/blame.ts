/* GTK logs most faults with no place. This finds the element that a message is about. */
import { attribute, dashed, textOffset, type UiDocument, type UiElement } from "./tree.js";

/** Something that GTK does to an object: it makes it, sets a property, adds a child or reads a tag. */
interface Step {
  readonly element: UiElement;
  readonly owner: UiElement;
  /** How far GTK has read when it does so. */
  readonly at: number;
  /** It may be left until the whole file is read. */
  readonly mayWait: boolean;
}

export interface Clue {
  readonly message: string;
  /** How many of the file's objects GTK had made, if that is known. */
  readonly built?: number | undefined;
  /** A class's own name, then those of its ancestors. */
  readonly ancestryOf: (name: string) => readonly string[];
}

/** GTK gathers these, and makes an object only when it meets something else in it, or its end. */
const GATHERED = new Set(["property", "signal", "binding"]);
const MENUS = new Set(["menu", "section", "submenu", "link"]);

function stepsOf(root: UiElement): { steps: Step[]; made: number[] } {
  const steps: Step[] = [];
  const made: number[] = [];
  const visit = (element: UiElement): void => {
    if (MENUS.has(element.name) && attribute(element, "id") !== undefined) made.push(element.start);
    if (element.name === "object" || element.name === "template") {
      const at = element.children.find(({ name }) => !GATHERED.has(name))?.start ?? element.contentEnd;
      if (element.name === "object") made.push(at);
      steps.push({ element, owner: element, at, mayWait: false });
      for (const member of element.children) {
        const isProperty = member.name === "property";
        const isPlain = member.name === "child" || (isProperty && member.children.length > 0);
        const when = !isProperty ? member.contentEnd : member.start < at ? at : element.contentEnd;
        steps.push({ element: member, owner: element, at: when, mayWait: !isPlain });
      }
    }
    element.children.forEach(visit);
  };
  visit(root);
  return { steps, made: made.sort((a, b) => a - b) };
}

/** How much of a message speaks of a step. */
function affinity({ element, owner }: Step, { message, ancestryOf }: Clue): number {
  const words = message.toLowerCase().replaceAll("_", "-");
  const letters = words.replaceAll("-", "");
  const classes = [attribute(owner, "class"), attribute(owner, "parent")].flatMap((name) => ancestryOf(name ?? ""));
  const isNamed = (name: string): boolean => name !== "" && name !== "GObject" && letters.includes(name.toLowerCase());
  const ofClass = isNamed(classes[0]!) ? 3 : classes.some((name) => name !== "GtkWidget" && isNamed(name)) ? 2 : 0;
  // A short text counts only where it stands apart, and a number only between quotes.
  const quoted = message.split(/['"`\u2018-\u201d]|[\s,:.]+(?!\d)/);
  const isQuoted = (text: string): boolean =>
    text.trim() !== "" && (text.length > 6 ? message.includes(text) : quoted.includes(text));
  const quotes = ({ text, attributes, children }: UiElement): boolean =>
    isQuoted(text) || attributes.some(({ value }) => isQuoted(value)) || children.some(quotes);

  if (element === owner) return ofClass + 0.5;
  if (element.name === "child") {
    const child = attribute(element.children[0] ?? element, "class") ?? "";
    const isAdding = /child|parent|append|add|insert|attach|pack/.test(words);
    return (
      ofClass + (isAdding ? 2 : 0) + (isNamed(child) ? 3 : 0) + (isQuoted(attribute(element, "type") ?? "") ? 4 : 0)
    );
  }
  const name = dashed(attribute(element, "name") ?? element.name);
  const isBound = element.name === "binding" || attribute(element, "bind-source") !== undefined;
  const namesIt = words.includes(`set-${name}:`) || words.includes(`.${name} to `) || isQuoted(name);
  const ofName = namesIt ? 5 : words.includes(name.replace(/s$/, "")) ? 1.5 : 0;
  const ofValue = (element.name === "property" ? isQuoted(element.text) : quotes(element)) ? 4 : 0;
  return ofClass + ofName + ofValue + (isBound && /bind|convert|expression/.test(words) ? 3 : 0);
}

/** The offset of what most likely made GTK log a message. */
export function blame({ root }: UiDocument, clue: Clue): number {
  const { steps, made } = stepsOf(root);
  const { built } = clue;
  const [from, to] = built === undefined ? [0, Infinity] : [made[built - 1] ?? 0, made[built] ?? Infinity];
  let [best, most] = [root, built === undefined ? 0.5 : -1];
  for (const step of steps) {
    // The properties of the object that was made last have been set.
    const isDue =
      (step.at > from || (step.at === from && step.mayWait && step.element.name !== "property")) && step.at <= to;
    if (!isDue && !(to === Infinity && step.mayWait)) continue;
    const score = affinity(step, clue) + (isDue && built !== undefined && step.element !== step.owner ? 0.75 : 0);
    if (score > most) [best, most] = [step.element, score];
  }
  return best.name === "property" && best.children.length === 0 ? textOffset(best) : best.start;
}
