import type {
  CallableSpec,
  ClassSpec,
  FieldSpec,
  ParamSpec,
  PropertySpec,
  TypeName,
  ValueSpec,
} from "../../src/runtime/spec.js";

/*
 * The plan: every decision about a namespace, as plain data. Both the `.js` and the `.d.ts` are written from it. It
 * extends the runtime's specs with what only the declarations need.
 */

export interface Documented {
  /** Upstream's text, in its own markup. */
  readonly doc?: string;
  readonly since?: string;
  readonly deprecated?: { readonly since?: string; readonly doc?: string };
}

/** The items of a list model: a known class, or `true` for the type parameter of the class or function. */
export type Item = true | TypeName;

/** Where `type` is `{ callback }`, that is a {@link SignaturePlan}. */
export interface ValuePlan extends ValueSpec {
  readonly doc?: string;
  /** The value is an item, a list model of items, or the items' GType. */
  readonly item?: Item;
  /** Its type in TypeScript, in place of the one that follows from `type`. */
  readonly declared?: string;
}

export interface ParamPlan extends ValuePlan, ParamSpec {
  /** Bytes that C fills in place. */
  readonly buffer?: true;
  /** It names a property of this other parameter, an object or a class, or of `this`. */
  readonly propertyOf?: string;
  /** Only in a declaration: it is TypeScript's `this` parameter. */
  readonly isReceiver?: true;
}

export interface SignaturePlan {
  readonly params: readonly ParamPlan[];
  readonly returns?: ValuePlan & { readonly skip?: true };
  readonly throws?: true;
  /** A function of this signature may return nothing in place of false, zero or null. */
  readonly mayBeSilent?: true;
}

export interface CallablePlan extends SignaturePlan, Documented, Omit<CallableSpec, keyof SignaturePlan> {
  /** The JavaScript name. */
  readonly name: string;
  /** The signature of `finish`, whose results the promise has. */
  readonly resolves?: SignaturePlan;
  /** The runtime wraps it, and an addition declares it. */
  readonly wrapped?: true;
  /** Its type parameters. */
  readonly generic?: readonly string[];
}

export interface VirtualPlan extends SignaturePlan, Documented {
  /** The JavaScript name, without `virtual_`. */
  readonly name: string;
  readonly slot: string;
}

export interface SignalPlan extends SignaturePlan, Documented {
  /** The dashed name. */
  readonly name: string;
  /** It takes any detail: `changed::some-key`. */
  readonly detailed?: true;
}

export interface PropertyPlan extends PropertySpec, Documented {
  /** The dashed name. */
  readonly name: string;
  /** Its key in the constructor's argument. */
  readonly camelName: string;
  /** It takes null (`nullable`), but never gives it. */
  readonly readsNonNull?: true;
  /** It holds an enum, which has nicks. */
  readonly isEnum?: true;
  readonly item?: Item;
  readonly declared?: string;
  /** `item` and `declared` do not hold for what is written to it. */
  readonly takesAny?: true;
}

export interface FieldPlan extends FieldSpec, Documented {
  readonly name: string;
  readonly nullable?: true;
}

/** What can be called or read on an instance. */
export type InstanceMember =
  | { readonly kind: "method"; readonly plan: CallablePlan }
  | { readonly kind: "virtual"; readonly plan: VirtualPlan }
  | {
      readonly kind: "property";
      readonly plan: PropertyPlan;
      /** The first declaration of its name in a class, as against an interface. */
      readonly first?: PropertyPlan;
    }
  | { readonly kind: "addition"; readonly owner?: string };

/** A name that a type gets more than once, in ways that TypeScript would not reconcile by itself. */
export interface Clash {
  readonly name: string;
  /** The direct bases that have the name too. */
  readonly bases: readonly TypeName[];
  /** The member that the name means at run time, where that is an inherited one. */
  readonly inherited?: InstanceMember;
  /** One of the losing members is a property. */
  readonly hidesProperty?: true;
  /** The ancestor class's property whose form, a field or a pair of accessors, TypeScript wants kept. */
  readonly follows?: PropertyPlan;
}

export type TableName = "Signals" | "Readable" | "Writable" | "ConstructorProps" | "Nicks";

interface TypePlan extends Documented {
  /** The name in the GIR, which is the name in JavaScript. */
  readonly name: string;
  readonly cType?: string;
  /** The GType's name. */
  readonly gtype?: string;
  readonly statics: readonly CallablePlan[];
}

export interface ObjectPlan
  extends TypePlan, Pick<ClassSpec, "fundamental" | "construct" | "notConstructible" | "requires"> {
  readonly kind: "class" | "interface";
  readonly gtype: string;
  /** For an interface: the class that it requires. */
  readonly parent?: TypeName;
  /** The interfaces that it adds to its parent's. */
  readonly interfaces: readonly TypeName[];
  /** Itself, its ancestors and all their interfaces. */
  readonly ancestry: readonly TypeName[];
  /** It descends from `GObject.Object`, and so has signals and properties. */
  readonly isObject: boolean;
  readonly abstract?: true;
  /** Its constructor has a property to take, of its own or inherited. */
  readonly takesProperties: boolean;
  /** For a list model: its items. With `true` the type is generic. */
  readonly item?: Item;
  readonly defaultItem?: TypeName;
  /** Its type parameters, where `item` does not say it all. */
  readonly generic?: readonly string[];
  readonly passesOn?: string;
  /** Itself if it is abstract or an interface, else the nearest such among its bases. */
  readonly openTypes: readonly TypeName[];
  /** The direct bases that are generic. */
  readonly genericBases: readonly TypeName[];
  readonly methods: readonly CallablePlan[];
  readonly virtuals: readonly VirtualPlan[];
  readonly properties: readonly PropertyPlan[];
  readonly signals: readonly SignalPlan[];
  readonly clashes: Readonly<Record<TableName | "instance", readonly Clash[]>>;
  /** Inherited statics that its own replace. */
  readonly replacedStatics: readonly string[];
}

export interface RecordPlan extends TypePlan {
  readonly kind: "record";
  readonly methods: readonly CallablePlan[];
  readonly fields: readonly FieldPlan[];
  readonly construct?: string | true;
  readonly size?: number;
}

export interface EnumMemberPlan extends Documented {
  readonly name: string;
  /** A second name, where the first is no identifier. */
  readonly alias?: string;
  readonly value: number;
  readonly nick: string;
  /** The C identifier. */
  readonly c?: string;
}

export interface EnumPlan extends TypePlan {
  readonly kind: "enum" | "flags";
  readonly members: readonly EnumMemberPlan[];
  readonly errorDomain?: string;
  readonly open?: true;
}

export interface FunctionPlan extends CallablePlan {
  readonly kind: "function";
}

export interface CallbackPlan extends SignaturePlan, Documented {
  readonly kind: "callback";
  readonly name: string;
  readonly cType?: string;
}

export interface AliasPlan extends Documented {
  readonly kind: "alias";
  readonly name: string;
  readonly cType?: string;
  readonly type: ValueSpec["type"];
}

export interface ConstantPlan extends Documented {
  readonly kind: "constant";
  readonly name: string;
  readonly cType?: string;
  readonly type: ValueSpec["type"];
  /** A 64-bit integer is held as its digits. */
  readonly value: string | number | boolean | { readonly bigint: string };
}

export type SymbolPlan = ObjectPlan | RecordPlan | EnumPlan | FunctionPlan | CallbackPlan | AliasPlan | ConstantPlan;

export interface SkippedSymbol {
  /** As the GIR spells it: `Gtk.Widget.set_name`, `Gtk.Widget:name`, `Gtk.Widget::show`. */
  readonly symbol: string;
  readonly reason: string;
}

export interface NamespacePlan {
  readonly name: string;
  readonly version: string;
  readonly libraries: readonly string[];
  /** The names of the namespaces that it includes directly. */
  readonly includes: readonly string[];
  readonly symbols: readonly SymbolPlan[];
  /** How many symbols and members are bound. */
  readonly bound: number;
  readonly skipped: readonly SkippedSymbol[];
}
