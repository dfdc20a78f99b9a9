import type { RelativeFile } from "../companion.js";
import type { UiFault } from "../fault.js";
import type { UiElement } from "../tree.js";

export interface CheckOptions {
  /** Objects that the app gives the file: each id with its GType name. */
  readonly externals?: ReadonlyMap<string, string>;
  /** Nothing is defined elsewhere, so an unknown class is an error. */
  readonly strict?: boolean;
  /** The file is about to be built, so whatever GTK would take without a word is at most a warning. */
  readonly loading?: boolean;
  /** Reports only what would end or hang the process, and leaves the rest for GTK to refuse. */
  readonly onlyFatal?: boolean;
}

/** Types go by their GType names. `undefined` is a type that the file does not tell. */
export interface CheckResult {
  /** In the order of the file. */
  readonly faults: readonly UiFault[];
  /** The class of each id. */
  readonly objects: ReadonlyMap<string, string | undefined>;
  /** The `item-type` of each `GListStore`, by id. */
  readonly itemTypes: ReadonlyMap<string, string>;
  /** The objects that the app must give: from the options, and from the file's `girder-external` comments. */
  readonly externals: ReadonlyMap<string, string>;
  readonly signals: readonly SignalUse[];
  readonly closures: readonly ClosureUse[];
  readonly relativeFiles: readonly RelativeFile[];
  /** The names that the type source did not know. */
  readonly unknownTypes: ReadonlySet<string>;
  /** The warnings among the faults that GTK would not give. */
  readonly notices: readonly UiFault[];
  /** The properties that a binding writes, and for whose values there is a rule. */
  readonly guarded: readonly BoundProperty[];
  /** Nothing is left to judge on the machine that loads the file: no schema, resource or class from elsewhere. */
  readonly isFinal: boolean;
}

export interface BoundProperty {
  readonly type: string;
  readonly property: string;
}

/** What a `<signal>` and a `<closure>` share: a function of the app, called for an object. */
export interface FunctionUse {
  readonly element: UiElement;
  readonly function: string;
  /** The emitter of a signal, or the `this` object of an expression. */
  readonly instance: string | undefined;
  /** The object of the `object` attribute (`named`), or else the template's instance. */
  readonly data?: { readonly type: string | undefined; readonly named: boolean };
  /** The data comes first and the instance last. */
  readonly swapped: boolean;
}

export interface SignalUse extends FunctionUse {
  /** Dashed, without its detail. */
  readonly signal: string;
}

export interface ExpressionType {
  readonly type: string | undefined;
  readonly nonNull?: boolean;
  /** The dashed name of the property that it looks up. */
  readonly property?: string;
}

export interface ClosureUse extends FunctionUse {
  readonly parameters: readonly ExpressionType[];
  readonly returns: string;
}
