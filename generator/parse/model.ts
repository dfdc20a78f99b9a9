/* A GIR file as typed data. It mirrors the schema (gir-1.2.rnc), and holds no decisions about names or bindings. */

export interface Info {
  readonly name: string;
  readonly doc?: string;
  readonly version?: string;
  readonly deprecated?: { readonly since?: string; readonly doc?: string };
  readonly introspectable: boolean;
}

export type Transfer = "none" | "container" | "full";

export interface NamedType {
  readonly kind: "type";
  readonly name?: string;
  readonly cType?: string;
  /** The elements of a list, or the keys and values of a hash table. */
  readonly of: readonly GirType[];
}

export interface ArrayType {
  readonly kind: "array";
  /** `GLib.Array`, `GLib.PtrArray` or `GLib.ByteArray`; absent for a C array. */
  readonly name?: string;
  readonly cType?: string;
  readonly element: GirType;
  readonly length?: number;
  readonly fixedSize?: number;
  readonly zeroTerminated: boolean;
}

/** `other` stands for `<varargs>`, a field's `<callback>`, an element of a later schema, or no type at all. */
export type GirType = NamedType | ArrayType | { readonly kind: "other"; readonly tag?: string; readonly cType?: never };

export interface Value {
  readonly type: GirType;
  readonly doc?: string;
  readonly transfer: Transfer;
  readonly nullable: boolean;
  readonly skip: boolean;
}

export interface Parameter extends Value {
  readonly name: string;
  readonly direction: "in" | "out" | "inout";
  readonly callerAllocates: boolean;
  /** For an out parameter: the caller may pass NULL for it. */
  readonly optional: boolean;
  readonly scope?: string;
  readonly closure?: number;
  readonly destroy?: number;
}

export interface Callable extends Info {
  readonly kind: "function" | "method" | "constructor" | "virtual-method" | "callback" | "signal";
  /** The C symbol, or a callback's C type. */
  readonly cName?: string;
  readonly instance?: Parameter;
  readonly parameters: readonly Parameter[];
  readonly returns?: Value;
  readonly throws: boolean;
  readonly shadows?: string;
  readonly shadowedBy?: string;
  readonly movedTo?: string;
  readonly finishFunc?: string;
  readonly invoker?: string;
  readonly detailed: boolean;
  /** The tag of an element inside it that the schema does not have. */
  readonly unknownChild?: string;
}

export interface Property extends Info {
  readonly type: GirType;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly constructOnly: boolean;
  /** A method's name or C symbol. */
  readonly getter?: string;
  readonly setter?: string;
}

export interface Field extends Info {
  readonly type: GirType;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly private: boolean;
  readonly bits?: number;
}

/** An element that has no place in the model: a macro, an inline function, or one of a later schema. */
export interface Unknown extends Info {
  readonly kind: "unknown";
  readonly tag: string;
}

interface TypeInfo extends Info {
  readonly cType?: string;
  readonly typeName?: string;
  /** Constructors, methods, functions, virtual methods and signals. */
  readonly callables: readonly Callable[];
  readonly unknown: readonly Unknown[];
}

export interface ObjectType extends TypeInfo {
  readonly kind: "class" | "interface";
  readonly parent?: string;
  /** What a class implements, or what an interface requires. */
  readonly bases: readonly string[];
  readonly abstract: boolean;
  readonly fundamental: boolean;
  readonly refFunc?: string;
  readonly unrefFunc?: string;
  readonly typeStruct?: string;
  readonly properties: readonly Property[];
  readonly fields: readonly Field[];
}

export interface RecordType extends TypeInfo {
  readonly kind: "record" | "union";
  /** In order. A struct or union that is declared in place is a field whose type is `other`. */
  readonly fields: readonly Field[];
  /** Its C type is already a pointer, or hides its contents. */
  readonly disguised: boolean;
  readonly foreign: boolean;
  readonly structFor?: string;
}

export interface EnumMember extends Info {
  readonly value: string;
  readonly cName?: string;
  readonly nick?: string;
}

export interface EnumType extends TypeInfo {
  readonly kind: "enumeration" | "bitfield";
  readonly members: readonly EnumMember[];
  readonly errorDomain?: string;
}

export interface Alias extends Info {
  readonly kind: "alias";
  readonly cType?: string;
  readonly type: GirType;
}

export interface Constant extends Info {
  readonly kind: "constant";
  readonly cType?: string;
  readonly type: GirType;
  readonly value?: string;
}

export type Definition = ObjectType | RecordType | EnumType | Alias | Constant | Callable | Unknown;

export interface Include {
  readonly name: string;
  readonly version: string;
  readonly line: number;
}

export interface Namespace {
  readonly name: string;
  readonly version: string;
  readonly file: string;
  readonly line: number;
  readonly libraries: readonly string[];
  readonly includes: readonly Include[];
  readonly definitions: readonly Definition[];
}
