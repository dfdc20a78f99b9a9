/**
 * The format of a generated `<Name>.js`: what the generator works out ahead of time and the runtime binds on first use.
 * Users store these files, so a change here keeps the old format readable or comes with a new `format` number.
 */
export type NamespaceSpec = NamespaceHead & (TablesOfFormat1 | TablesOfFormat2);

interface NamespaceHead {
  readonly name: string;
  readonly version: string;
  /** The shared libraries that hold the namespace's C symbols. */
  readonly libraries: readonly string[];
}

interface TablesOfFormat1 {
  readonly format: 1;
  /** GType name to symbol name, for each registered type: `{ GtkWidget: "Widget" }`. */
  readonly typeNames: Readonly<Record<string, string>>;
  readonly constants: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Each value is a {@link SymbolSpec} as JSON text. */
  readonly symbols: Readonly<Record<string, string>>;
  /** Second names for symbols and constants whose own is no identifier: `{ _80211Mode: "80211Mode" }`. */
  readonly aliases?: Readonly<Record<string, string>>;
}

/**
 * The same tables, each as one text, which V8 only has to skip. A text starts with a line break, and has a line for each
 * name, in the order of their code units: the name, a space and the value. A constant is written as in JavaScript,
 * and a symbol with the abbreviations of types/abbreviations.ts.
 */
interface TablesOfFormat2 {
  readonly format: 2;
  /** Only in the package's own folder, in place of imports: the namespaces to read from there, each after its own. */
  readonly includes?: readonly string[];
  readonly aliases: string;
  readonly typeNames: string;
  readonly constants: string;
  readonly symbols: string;
}

export type SymbolSpec = ClassSpec | InterfaceSpec | RecordSpec | EnumSpec | FunctionSymbolSpec | CallbackSymbolSpec;

export type ScalarName =
  | "boolean"
  | "int8"
  | "uint8"
  | "int16"
  | "uint16"
  | "int32"
  | "uint32"
  | "int64"
  | "uint64"
  | "long"
  | "ulong"
  | "ssize"
  | "size"
  | "float"
  | "double"
  | "unichar"
  | "gtype"
  | "utf8"
  | "filename"
  /** `GLib.Error`, which is a `GError` in JavaScript. */
  | "error"
  /** An untyped pointer. Only for parameters that have a `role`, and for those that take nothing but null. */
  | "pointer";

/** A class, interface, record, enum, flags or callback, always with its namespace. Aliases are already resolved. */
export type TypeName = `${string}.${string}`;

export interface ArraySpec {
  readonly array: TypeSpec;
  /** A C array by default. */
  readonly container?: "GArray" | "GPtrArray" | "GByteArray";
  /** The index in `params` of the parameter that holds the length. */
  readonly length?: number;
  readonly fixed?: number;
  readonly zeroTerminated?: true;
  /** The elements are structs laid end to end, not pointers to them. */
  readonly inline?: true;
}

export type TypeSpec =
  | ScalarName
  | TypeName
  | ArraySpec
  | { readonly list: TypeSpec }
  | { readonly slist: TypeSpec }
  | { readonly hash: readonly [key: TypeSpec, value: TypeSpec] }
  /** A callback whose signature differs at this use, such as a compare function that gets objects. */
  | { readonly callback: SignatureSpec };

export interface ValueSpec {
  readonly type: TypeSpec;
  readonly nullable?: true;
  /** Nothing changes owner by default. */
  readonly transfer?: "full" | "container";
  /** A `GObject.Value`, or an array of them, that C only reads: a plain value may stand for it. */
  readonly plain?: true;
}

export interface ParamSpec extends ValueSpec {
  readonly name: string;
  /** In by default. */
  readonly direction?: "out" | "inout";
  /**
   * With `direction: "out"`: the caller supplies the memory of a struct, a fixed-size array or a `GArray`.
   * A function returns it among its results. A callback, virtual method or handler gets it as an argument to fill.
   */
  readonly callerAllocates?: true;
  /** A parameter that JavaScript never sees: an array's length, a callback's data or destroy function, or a zero. */
  readonly role?: "length" | "closure" | "destroy" | "skip";
  /** For a callback: how long it lives. `call` by default. */
  readonly scope?: "async" | "notified" | "forever";
  /** For a callback: the index in `params` of its destroy function. */
  readonly destroy?: number;
  /** The value that is used when the argument is left out. */
  readonly default?: number;
  /** The index in `params` of the string whose length in bytes this argument gives, and must not exceed. */
  readonly lengthOf?: number;
}

/** `params` lists the C parameters in order, without the instance and without the trailing `GError**`. */
export interface SignatureSpec {
  readonly params?: readonly ParamSpec[];
  /** Absent for `void`. With `skip`, the value is not among the results. */
  readonly returns?: ValueSpec & { readonly skip?: true };
  readonly throws?: true;
}

export interface CallableSpec extends SignatureSpec {
  /** The C symbol. */
  readonly c: string;
  readonly since?: string;
  /** The function takes over its instance (`transfer-ownership="full"` on the instance parameter). */
  readonly consumesInstance?: true;
  /** A static that is a method of the class struct: it gets the class that it is called on. */
  readonly onClass?: true;
  /** The function that finishes this asynchronous one: `{ owner: "Gio.File", name: "readFinish" }`. */
  readonly finish?: {
    /** A type, or a namespace's name alone for a plain function. */
    readonly owner: string;
    readonly name: string;
    /** It is a static or a plain function, not a method. */
    readonly static?: true;
  };
  /** The dashed name of the property that this one-argument method sets, whose range then applies. */
  readonly sets?: string;
}

export interface VirtualSpec extends SignatureSpec {
  /** The name of its field in the class or interface struct. */
  readonly slot: string;
  readonly since?: string;
}

export interface PropertySpec {
  readonly type: TypeSpec;
  readonly nullable?: true;
  /** Readable and writable by default. */
  readonly access?: "read-only" | "write-only" | "construct-only" | "construct-write-only";
  /** The camelCase accessor. Absent where a method has that name. */
  readonly accessor?: string;
  /** A C function `T get(Self*)` of exactly the property's type, which transfers nothing. */
  readonly getter?: string;
  /** A C function `void set(Self*, T)` of exactly the property's type, which transfers nothing. */
  readonly setter?: string;
  readonly since?: string;
}

export interface FieldSpec {
  /** The field's name in the GIR. Its offset comes from the typelib. */
  readonly field: string;
  readonly type: TypeSpec;
  /** Only numbers, booleans, enums and inline structs of them are writable. */
  readonly writable?: true;
  /** A struct held in place, not a pointer to one. Reading it gives a copy. */
  readonly inline?: true;
  /** For an array: the camelCase name of the field that holds its length. */
  readonly length?: string;
}

interface TypeSymbolSpec {
  /** The GType's name. Absent for a type that is not registered. */
  readonly gtype?: string;
  readonly since?: string;
  /** Constructors and functions, by their JavaScript name. */
  readonly statics?: Readonly<Record<string, CallableSpec>>;
}

interface ObjectMembersSpec extends TypeSymbolSpec {
  readonly gtype: string;
  readonly methods?: Readonly<Record<string, CallableSpec>>;
  /** By camelCase name, without the `virtual_` prefix. */
  readonly virtuals?: Readonly<Record<string, VirtualSpec>>;
  /** By dashed name. */
  readonly properties?: Readonly<Record<string, PropertySpec>>;
  /** By dashed name. `params` leaves out the emitter. */
  readonly signals?: Readonly<Record<string, SignatureSpec & { readonly since?: string }>>;
}

/** Lists its own members only. Inherited members and those of interfaces are found at run time. */
export interface ClassSpec extends ObjectMembersSpec {
  readonly kind: "class";
  readonly parent?: TypeName;
  /** On the root of a hierarchy that is not GObject's: the C symbols that count its references. */
  readonly fundamental?: { readonly ref: string; readonly unref: string };
  /** Outside GObject's hierarchy: the static that `new` calls. */
  readonly construct?: string;
  /** Why `new` is refused although the GType is not abstract: "use Gio.File.newForPath()". */
  readonly notConstructible?: string;
  /** Dashed names of the properties that `new` cannot do without. An inner list asks for one of several. */
  readonly requires?: readonly (string | readonly string[])[];
}

export interface InterfaceSpec extends ObjectMembersSpec {
  readonly kind: "interface";
}

/** A struct or a union. */
export interface RecordSpec extends TypeSymbolSpec {
  readonly kind: "record";
  readonly methods?: Readonly<Record<string, CallableSpec>>;
  /** By camelCase name. */
  readonly fields?: Readonly<Record<string, FieldSpec>>;
  /**
   * What `new` does: call the static of this name, or with `true` start from zeroed memory. Absent: `new` is refused.
   * With `true`, or a static that has no parameters, `new` takes an optional object of field values.
   */
  readonly construct?: string | true;
  /** Enough bytes to hold it, where its typelib has the size wrong. */
  readonly size?: number;
}

export interface EnumSpec extends TypeSymbolSpec {
  readonly kind: "enum" | "flags";
  readonly members: Readonly<Record<string, number>>;
  /** The quark's string, for an enum of error codes. */
  readonly errorDomain?: string;
  /** Values that are not members are valid too, as with font weights. */
  readonly open?: true;
}

export interface FunctionSymbolSpec extends CallableSpec {
  readonly kind: "function";
}

/** A callback type. Other symbols refer to it; it is no value of the namespace. */
export interface CallbackSymbolSpec extends SignatureSpec {
  readonly kind: "callback";
}
