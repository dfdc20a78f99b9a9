/**
 * What the checker needs to know of types. `girder ui` answers from the generator's plan and the app's source, and the
 * loader from the running GTK. Every type goes by its GType name: "GtkLabel", "gchararray", "gint", "GStrv".
 */
export interface TypeSource {
  /** The checker itself knows the fundamental types ("gint", "gchararray", ...), so a source may leave them out. */
  type(name: string): TypeInfo | undefined;
  /** Candidates for "Did you mean". Asked only after a miss. */
  typeNames(): Iterable<string>;
  /** The GTK that the file is for, such as "4.8", to hold `<requires>` against. */
  readonly gtkVersion?: string;
  /** More to say about a type that `type` does not know: "This system has libadwaita 1.2.2." */
  explainMissing?(name: string): string | undefined;
  /** Present where the file is about to be built. */
  readonly machine?: Machine | undefined;
}

/** Each says what is wrong, in whole sentences, or nothing. */
export interface Machine {
  schemaProblem(id: string, path: string | undefined): string | undefined;
  /** For a list item template that is a resource. */
  itemTemplateProblem(path: string): string | undefined;
}

export type TypeInfo = ObjectTypeInfo | EnumTypeInfo | OtherTypeInfo;

interface Versioned {
  /** Set where it is newer than the target. It ends a sentence: "needs Gtk 4.10, and the target is 4.6". */
  readonly tooNew?: string;
}

export interface ObjectTypeInfo extends Versioned {
  readonly kind: "class" | "interface";
  readonly name: string;
  /** The class that it directly descends from, where that is known for certain. */
  readonly parent?: string;
  readonly abstract?: boolean;
  /** The properties that it cannot be made without. An inner list asks for one of several. */
  readonly requires?: readonly (string | readonly string[])[];
  /** Why `new` is refused for it, as the way out: "use its static get()". */
  readonly notConstructible?: string | undefined;
  /** The class of an id in its own template, which other files can ask for as an internal child. */
  internalChild?(id: string): string | undefined;
  /** It may have ancestors, properties and signals that this source cannot see, so a miss proves nothing. */
  readonly open?: boolean;
  /** Whether it is, descends from or implements that type. */
  isA(name: string): boolean;
  /** By dashed name. Inherited members and those of interfaces count, here and below. */
  property(name: string): PropertyInfo | undefined;
  propertyNames(): Iterable<string>;
  /** By dashed name, without a detail. */
  signal(name: string): SignalInfo | undefined;
  signalNames(): Iterable<string>;
}

export interface PropertyInfo extends Versioned {
  /** The GType name of its value, or `undefined` if that is not known. */
  readonly type: string | undefined;
  readonly readable: boolean;
  /** True for a construct-only property too. */
  readonly writable: boolean;
  readonly constructOnly: boolean;
  /** Reading it never gives null. */
  readonly nonNull?: boolean;
  /** This and the next are known only to the library itself, and may be costly to ask for. */
  readonly range?: readonly [min: number, max: number] | undefined;
  /** Setting it to the value that it has is reported as a change. */
  readonly alwaysNotifies?: boolean | undefined;
}

export interface SignalInfo extends Versioned {
  /** Whether it takes a `::detail`, or `undefined` if that is not known. */
  readonly detailed?: boolean;
}

export interface EnumTypeInfo extends Versioned {
  readonly kind: "enum" | "flags";
  readonly name: string;
  readonly values: readonly EnumValueInfo[];
}

export interface EnumValueInfo extends Versioned {
  /** "GTK_ALIGN_CENTER" */
  readonly name: string;
  /** "center" */
  readonly nick: string;
  readonly value: number;
}

/** A boxed type, or a fundamental one that is no GObject, such as GtkExpression. */
export interface OtherTypeInfo extends Versioned {
  readonly kind: "other";
  readonly name: string;
}
