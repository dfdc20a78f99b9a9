import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { choose, requireOptions, requireType } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { setAccessibleName } from "../core/accessibility.js";
import { gtkChildren } from "../core/family.js";
import { adwaita, isAdwaitaWindow, type Responses } from "../window/adwaita.js";
import { ask, requireKeys, windowOf, type DialogParent } from "./asking.js";

/** A button's label, in which an underscore marks the mnemonic. Enter presses the suggested one. */
export type AlertResponse =
  string | { readonly label: string; readonly style?: "suggested" | "destructive" | undefined };

export interface AlertOptions<Key extends string = string> {
  readonly heading: string;
  readonly body?: string | undefined;
  /** The buttons, in their order. Escape gives the first. */
  readonly responses: { readonly [Name in Key]: AlertResponse };
}

interface Button {
  readonly key: string;
  readonly label: string;
  readonly style: "suggested" | "destructive" | undefined;
}

type Texts = { readonly heading: string; readonly body: string };
type Answer = (key: string) => void;

/** The members of `Adw.ResponseAppearance`. */
const APPEARANCES = { suggested: 1, destructive: 2 };

/** Asks a question, and resolves with the key of the response. If it is dismissed, that is the first. */
export async function alert<Key extends string>(parent: DialogParent, options: AlertOptions<Key>): Promise<Key> {
  const window = windowOf("alert", parent);
  requireKeys("alert", options, ["heading", "body", "responses"]);
  const { heading, body = "", responses } = options;
  requireType("alert: heading", heading, "string");
  requireType("alert: body", body, "string");
  requireOptions("alert: responses", responses);
  const buttons = Object.entries<AlertResponse>(responses).map(buttonOf);
  const [first] = buttons;
  if (!first) throw new TypeError('alert: there must be a response, such as { ok: "_OK" }');
  const open = adwaita("MessageDialog") ? openAdwaita : openPlain;
  return (await ask(window, first.key, (answer) => open(window, { heading, body }, buttons, answer))) as Key;
}

function buttonOf([key, response]: [string, AlertResponse]): Button {
  const place = `alert: the response "${key}"`;
  if (typeof response === "string") return { key, label: response, style: undefined };
  requireKeys(place, response, ["label", "style"]);
  requireType(`${place}: label`, response.label, "string");
  if (response.style !== undefined) choose(`${place}: style`, response.style, APPEARANCES);
  return { key, label: response.label, style: response.style };
}

function defaultOf(buttons: readonly Button[]): Button | undefined {
  return buttons.find(({ style }) => style === "suggested") ?? (buttons.length === 1 ? buttons[0] : undefined);
}

function openAdwaita(window: Gtk.Window, texts: Texts, buttons: readonly Button[], answer: Answer): () => void {
  const prepare = (dialog: Gtk.Widget & Responses): (() => void) => {
    for (const { key, label, style } of buttons) {
      dialog.addResponse(key, label);
      if (style) dialog.setResponseAppearance(key, APPEARANCES[style]);
    }
    hideSpareHeading(dialog);
    dialog.closeResponse = (buttons[0] as Button).key;
    dialog.defaultResponse = defaultOf(buttons)?.key ?? null;
    return subscribe(dialog, "response", answer);
  };
  const [AlertDialog, MessageDialog] = [adwaita("AlertDialog"), adwaita("MessageDialog")];
  // Only a window of libadwaita can show a dialog inside itself.
  if (AlertDialog && isAdwaitaWindow(window)) {
    const dialog = new AlertDialog(texts);
    let isClosing = false;
    // It closes itself before it reports a response.
    const stop = combine(
      subscribe(dialog, "response", () => (isClosing = true)),
      prepare(dialog),
    );
    dialog.present(window);
    return combine(stop, () => isClosing || !dialog.getRoot() || dialog.forceClose());
  }
  const dialog = new (MessageDialog as NonNullable<typeof MessageDialog>)({ ...texts, transientFor: window });
  // It closes itself before it reports a response.
  const onDestroy = (): unknown => setImmediate(answer, dialog.closeResponse);
  const stop = combine(prepare(dialog), subscribe(dialog, "destroy", onDestroy));
  dialog.present();
  return () => {
    stop();
    dialog.destroy();
    // It points at its parent without holding it, and may be freed later than that.
    dialog.transientFor = null;
  };
}

/** libadwaita has the heading in two sizes, and both count as shown until its first layout picks one. */
function hideSpareHeading(widget: Gtk.Widget): void {
  if (widget.getBuildableId() === "heading_label_small") widget.setChildVisible(false);
  else gtkChildren(widget).forEach(hideSpareHeading);
}

function openPlain(
  window: Gtk.Window,
  { heading, body }: Texts,
  buttons: readonly Button[],
  answer: Answer,
): () => void {
  const dialog = new Gtk.MessageDialog({
    text: heading,
    secondaryText: body || null,
    transientFor: window,
    modal: true,
  });
  setAccessibleName(dialog, heading);
  // The theme counts on a title bar for the room above the heading.
  const area = Object.assign(dialog.getMessageArea(), { marginTop: dialog.getTitlebar() ? 0 : 24, marginBottom: 6 });
  for (const part of gtkChildren(area)) {
    // A long word, such as a path, must not make the dialog wider than a phone.
    if (part instanceof Gtk.Label)
      Object.assign(part, { wrapMode: Pango.WrapMode.WORD_CHAR, widthChars: 24, maxWidthChars: 32 });
  }
  buttons.forEach((button, index) => {
    const widget = dialog.addButton(button.label, index);
    if (button.style) widget.addCssClass(`${button.style}-action`);
    if (button === defaultOf(buttons)) dialog.setDefaultResponse(index);
  });
  const respond = (index: number): void => answer(((buttons[index] ?? buttons[0]) as Button).key);
  const stop = combine(
    subscribe(dialog, "response", respond),
    subscribe(dialog, "destroy", () => respond(0)),
  );
  dialog.present();
  return combine(stop, () => dialog.destroy());
}
