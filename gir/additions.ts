import { cairoDeclarations } from "./cairo/declarations.js";
import { VARIANT_ADDITIONS } from "./variant.js";

/** Declarations of what the runtime writes by hand. Helper types from gi-support are `gi.Name` here. */
export interface Addition {
  /** A type (`Gtk.Widget`) or a namespace (`Gtk`). */
  readonly symbol: string;
  /** Only for namespaces of this version. */
  readonly version?: string;
  /**
   * By JavaScript name, the text of members of a type, or of a namespace. Each takes the place of the C function of
   * its name. `constructor` takes the place of the generated one.
   */
  readonly members?: Readonly<Record<string, string>>;
  readonly statics?: Readonly<Record<string, string>>;
  /** Members that call the C function of their name, which therefore stays in the `.js`. */
  readonly wraps?: readonly string[];
  /** For a record: `<S extends string = string>`. */
  readonly typeParameters?: string;
}

function signalMethod(name: string, doc: string, result: string, takesOptions = true): string {
  return `/** ${doc} */
${name}<Signals, Name extends keyof Signals>(
  this: { readonly $signals: Signals },
  signal: Name,
  handler: Signals[Name],${takesOptions ? "\n  options?: boolean | gi.ConnectOptions," : ""}
): ${result};`;
}

const FUNDAMENTAL_TYPES = `INVALID NONE INTERFACE CHAR UCHAR BOOLEAN INT UINT LONG ULONG INT64 UINT64 ENUM FLAGS FLOAT
  DOUBLE STRING POINTER BOXED PARAM OBJECT GTYPE VARIANT UNICHAR`.split(/\s+/);

export const ADDITIONS: readonly Addition[] = [
  { symbol: "cairo", members: cairoDeclarations },
  {
    symbol: "GObject",
    members: Object.fromEntries(
      FUNDAMENTAL_TYPES.map((name) => [
        `TYPE_${name}`,
        `/** \`G_TYPE_${name}\`. */\nexport const TYPE_${name}: bigint;`,
      ]),
    ),
  },
  {
    symbol: "GObject.Object",
    members: {
      on: signalMethod("on", "Calls `handler` on each emission of a signal. It does not get the emitter.", "this"),
      once: signalMethod("once", "Calls `handler` on the next emission of a signal.", "this"),
      off: signalMethod("off", "Disconnects a handler that was given to `on` or `once`.", "this", false),
      addEventListener: signalMethod("addEventListener", "Another name for `on`.", "this"),
      removeEventListener: signalMethod("removeEventListener", "Another name for `off`.", "this", false),
      connect: signalMethod("connect", "Like `on`, but returns an id for `disconnect`.", "number"),
      disconnect: `/** Disconnects the handler whose id \`connect\` returned. */
disconnect(id: number): void;`,
      emit: `/** Emits a signal, and returns what its handlers returned. */
emit<Signals, Name extends keyof Signals>(
  this: { readonly $signals: Signals },
  signal: Name,
  ...args: gi.SignalArguments<Signals[Name]>
): gi.SignalResult<Signals[Name]>;`,
      getProperty: `/** Reads a property by its dashed name. */
getProperty<Readable, Name extends keyof Readable>(
  this: { readonly $properties: { readonly readable: Readable } },
  name: Name,
): Readable[Name];`,
      setProperty: `/** Writes a property by its dashed name. */
setProperty<Writable, Name extends keyof Writable>(
  this: { readonly $properties: { readonly writable: Writable } },
  name: Name,
  value: Writable[Name],
): void;`,
      bindPropertyFull: `/** Like \`bindProperty\`, through functions that return \`[true, converted]\`, or \`[false]\` to change nothing. */
bindPropertyFull(
  sourceProperty: string,
  target: GObject.Object,
  targetProperty: string,
  flags: GObject.BindingFlags,
  transformTo?: gi.Transform<GObject.Binding> | null,
  transformFrom?: gi.Transform<GObject.Binding> | null,
): GObject.Binding;`,
      toString: `/** Names the object's type. */
toString(): string;`,
    },
  },
  {
    symbol: "GObject.Value",
    members: { getBoxed: "/** The value that it holds, whatever its type. */\ngetBoxed(): unknown;" },
  },
  {
    symbol: "GObject.ParamSpec",
    members: {
      name: "/** The property's dashed name. */\nreadonly name: string;",
      nick: "/** The property's short label. */\nreadonly nick: string;",
      blurb: "/** The property's description. */\nreadonly blurb: string | null;",
      flags: "/** Whether the property is readable, writable and so on. */\nreadonly flags: GObject.ParamFlags;",
      valueType: "/** The GType of the property's values. */\nreadonly valueType: bigint;",
      ownerType: "/** The GType that has the property. */\nreadonly ownerType: bigint;",
    },
  },
  {
    symbol: "GLib.MainLoop",
    members: {
      run: "/** Runs the loop until `quit` is called. In an ES module, use `runAsync`. */\nrun(): void;",
      runAsync: "/** Resolves when `quit` is called. Node's event loop runs meanwhile. */\nrunAsync(): Promise<void>;",
    },
  },
  ...VARIANT_ADDITIONS,
  {
    symbol: "Gio.ListModel",
    members: { "[Symbol.iterator]": "/** The items, in order. */\n[Symbol.iterator](): IterableIterator<Item>;" },
  },
  {
    symbol: "Gio.Application",
    members: {
      run: `/** Runs the application. In an ES module it returns at once, with no status: use \`runAsync\` there. */
run(argv?: readonly string[] | null): number | undefined;`,
      runAsync: `/** Runs the application, and resolves with its exit status. Node's event loop runs meanwhile. */
runAsync(argv?: readonly string[] | null): Promise<number>;`,
    },
  },
  {
    symbol: "Gtk",
    version: "4.0",
    members: {
      EVENT_STOP: "/** A handler's result: the event is handled. */\nexport const EVENT_STOP: true;",
      EVENT_CONTINUE: "/** A handler's result: the event goes on. */\nexport const EVENT_CONTINUE: false;",
    },
  },
  {
    symbol: "Gtk.Widget",
    version: "4.0",
    wraps: ["addCssClass", "removeCssClass"],
    members: {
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
  {
    symbol: "Gdk.Texture",
    version: "4.0",
    members: {
      download: `/** Fills \`data\` with the pixels, in the format of cairo's ARGB32. Each row takes \`stride\` bytes. */
download(data: Uint8Array, stride: number | bigint): void;`,
    },
  },
  {
    symbol: "Gdk.RGBA",
    version: "4.0",
    statics: { create: "/** A colour from its CSS form. */\nstatic create(color: string): Gdk.RGBA;" },
  },
  {
    symbol: "Graphene.Rect",
    statics: { create: "static create(x: number, y: number, width: number, height: number): Graphene.Rect;" },
  },
  { symbol: "Graphene.Point", statics: { create: "static create(x: number, y: number): Graphene.Point;" } },
  { symbol: "Graphene.Size", statics: { create: "static create(width: number, height: number): Graphene.Size;" } },
];

/** The addition to a type or namespace, if it has one. */
export function additionTo(symbol: string, version: string): Addition | undefined {
  return ADDITIONS.find((addition) => addition.symbol === symbol && (addition.version ?? version) === version);
}
