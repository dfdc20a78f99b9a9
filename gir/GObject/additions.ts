import type { Addition } from "../addition.js";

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

const TARGET = "Target extends gi.PropertyMaps, TargetName extends string";
const BINDING = `  target: GObject.Object & gi.Having<Target>,
  targetProperty: gi.PropertyName<Target, TargetName>,
  flags: GObject.BindingFlags,
  transformTo?: gi.Transform<GObject.Binding> | null,
  transformFrom?: gi.Transform<GObject.Binding> | null,`;

export const additions: readonly Addition[] = [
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
bindPropertyFull<Source extends gi.PropertyMaps, SourceName extends string, ${TARGET}>(
  this: gi.Having<Source>,
  sourceProperty: gi.PropertyName<Source, SourceName>,
${BINDING}
): GObject.Binding;`,
      describedAs: `/**
 * This object, typed with properties and signals that no GIR describes, such as a GStreamer element's. They are written
 * as for \`subclass\`, and checked against the object's real class.
 */
describedAs<const Given extends gi.Description>(description: Given): this & gi.Described<Given, GObject.ParamSpec>;`,
      toString: `/** Names the object's type. */
toString(): string;`,
    },
  },
  {
    symbol: "GObject.Value",
    statics: {
      of: `/** A value that holds \`content\`: as this type, or else as the type that follows from the content. */
static of(content: gi.ValueLike): GObject.Value;
static of(content: unknown, type: gi.ValueType | bigint): GObject.Value;`,
    },
    members: {
      getBoxed: "/** The value that it holds, whatever its type. */\ngetBoxed(): unknown;",
      setBoxed:
        "/** Stores a struct, or a list of strings. */\nsetBoxed(boxed: gi.ValueLike | gi.GError | null): void;",
      unpack: `/** What it holds. */
unpack(): unknown;
/** What it holds. Throws a \`TypeError\` unless that is of this type: a class, an enum, or a name such as \`"string"\`. */
unpack<const Type extends gi.ValueType>(type: Type): gi.ValueOf<Type>;`,
    },
  },
  {
    symbol: "GObject.BindingGroup",
    members: {
      bindFull: `/** Like \`bind\`, through functions that return \`[true, converted]\`, or \`[false]\` to change nothing. */
bindFull<${TARGET}>(
  sourceProperty: string,
${BINDING}
): void;`,
    },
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
];
