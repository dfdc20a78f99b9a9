import type { Addition } from "../addition.js";

export const additions: readonly Addition[] = [
  {
    symbol: "Gtk",
    version: "4.0",
    members: {
      FactoryItem: `/** Types only: what a factory's handlers get. A model's item stands for the \`ListItem\` that holds it. */
export type FactoryItem<Item extends GObject.Object> = Item extends {
  readonly $types: gi.Types<"Gtk.ListItem"> | gi.Types<"Gtk.ListHeader"> | gi.Types<"Gtk.ColumnViewRow">;
}
  ? Item
  : GObject.Object extends Item
    ? Item
    : Gtk.ListItem<Item>;`,
      EVENT_STOP: "/** A handler's result: the event is handled. */\nexport const EVENT_STOP: true;",
      EVENT_CONTINUE: "/** A handler's result: the event goes on. */\nexport const EVENT_CONTINUE: false;",
    },
  },
  {
    symbol: "Gtk.Widget",
    version: "4.0",
    wraps: ["addCssClass", "removeCssClass"],
    members: {
      "[Symbol.iterator]": "/** The children, as they are now. */\n[Symbol.iterator](): IterableIterator<Gtk.Widget>;",
      addCssClass: "/** Adds style classes, named without the dot. */\naddCssClass(...names: string[]): void;",
      removeCssClass: "/** Removes style classes. */\nremoveCssClass(...names: string[]): void;",
      toggleCssClass: "/** Adds a style class, or removes it if it is there. */\ntoggleCssClass(name: string): void;",
      containsChild: `/** Whether \`child\` is this widget or one of its descendants. */
containsChild(child: Gtk.Widget | null): boolean;`,
    },
  },
  {
    symbol: "Gtk.Builder",
    version: "4.0",
    members: {
      connectSignals: `/** Supplies the functions that the builder's files name. A handler gets the emitter first. */
connectSignals(handlers: object): void;`,
    },
  },
  {
    symbol: "Gtk.ScrolledWindow",
    version: "4.0",
    members: {
      scrollTo: `/** Scrolls smoothly to a position, vertically by default. Returns the id of its tick callback. */
scrollTo(value: number, vertical?: boolean): number;`,
    },
  },
];
