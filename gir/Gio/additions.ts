import type { Addition } from "../addition.js";

export const additions: readonly Addition[] = [
  {
    symbol: "Gio.ListModel",
    members: { "[Symbol.iterator]": "/** The items, in order. */\n[Symbol.iterator](): IterableIterator<Item>;" },
  },
  {
    symbol: "Gio.Application",
    members: {
      run: `/** Runs the application. In an ES module it returns at once, with no status: use \`runAsync\` there. */
run(argv?: readonly string[] | null): number | undefined;`,
      runAsync: `/**
 * Runs the application, and resolves with its exit status. Node's event loop runs meanwhile. With no argument, it
 * passes the process's own if the application handles files, a command line or options.
 */
runAsync(argv?: readonly string[] | null): Promise<number>;`,
    },
  },
  {
    symbol: "Gio.FileEnumerator",
    members: {
      "[Symbol.iterator]": `/** The files that are left. The enumerator is closed when the loop ends. */
[Symbol.iterator](): IterableIterator<Gio.FileInfo>;`,
      "[Symbol.asyncIterator]": `/** The files that are left, read without blocking. The enumerator is closed when the loop ends. */
[Symbol.asyncIterator](): AsyncIterableIterator<Gio.FileInfo>;`,
    },
  },
  {
    symbol: "Gio.SimpleAction",
    members: {
      activate: `/** Activates the action, with a parameter of its \`parameterType\` if it has one. */
activate<Given extends GLib.Variant | null>(parameter?: gi.Fitting<Given, Parameter>): void;`,
      changeState: `/** Asks for the state to change. A handler of \`change-state\` decides. */
changeState<Given extends GLib.Variant>(value: gi.Fitting<Given, State>): void;`,
      getState: "/** The state, or `null` if the action has none. */\ngetState(): State;",
    },
  },
  {
    symbol: "Gio.ActionMap",
    members: {
      addActionEntries: `/** Makes a \`SimpleAction\` of each entry, and adds it. As in GJS, its functions get the action first. */
addActionEntries<const Types extends readonly unknown[]>(entries: {
  readonly [Index in keyof Types]: Gio.SimpleActionEntry<Types[Index]>;
}): void;`,
    },
  },
  {
    symbol: "Gio",
    members: {
      SimpleActionEntry: `/** What \`addActionEntries\` takes. */
export interface SimpleActionEntry<Type = string | GLib.VariantType> {
  readonly name: string;
  /** The signature of what \`activate\` gets. */
  readonly parameterType?: (Type & (string | GLib.VariantType)) | null | undefined;
  /** The first state: a variant, a boolean, or a variant's text such as \`"'left'"\`. */
  readonly state?: GLib.Variant | boolean | string | null | undefined;
  activate?(
    action: Gio.SimpleAction,
    parameter: Type extends string
      ? GLib.Variant<Type>
      : Type extends GLib.VariantTypeOf<infer Parameter>
        ? Parameter
        : GLib.Variant | null,
  ): unknown;
  /** Decides on a new state, and calls \`action.setState\` to take it. */
  changeState?(action: Gio.SimpleAction, value: GLib.Variant): unknown;
}`,
    },
  },
];
