/*
 * The shape of the rules in gir/<Library>/rules.ts: what C would answer with a crash, a hang or a broken object.
 * A list of names is one string, with spaces between them. A `*` at either end of a name stands for any text.
 */

interface Rule {
  /** The name of the check, in src/runtime/libraries/<Library>/rules*.ts. `refused` lets nothing pass. */
  readonly check: string;
  /** Why there is a rule. For `refused` it is the error's text, and so names the way out. */
  readonly reason: string;
}

/** Holds on every road to the property: its setter, accessor, `setProperty`, the constructor, bindings and `.ui`. */
export interface PropertyRule extends Rule {
  /** GType names. It holds for their subclasses and implementations too. */
  readonly types: string;
  /** Dashed names. */
  readonly properties: string;
  /** The GType name that the property's values have, if the rule is for those only. */
  readonly holding?: string;
}

/** Holds for each function that fits all that is given here. */
export interface CallRule extends Rule {
  /** The types or namespaces that declare it: `Gtk.TextBuffer`, `Gtk.*`, or `Gtk` for plain functions. */
  readonly of?: string;
  /** Its name in JavaScript. */
  readonly members?: string;
  /** Names, or whole labels such as `Gtk.Box.append`, that the rule leaves alone. */
  readonly except?: string;
  /** GType names, one of which the receiver has to be. For a method that a subclass cannot take as it inherits it. */
  readonly receiver?: string;
  /**
   * The parameters that the check gets, each as `names:types`, where either may be empty and `this` is the receiver.
   * With one, it runs for each parameter that fits. With none, it gets all the arguments.
   */
  readonly takes?: readonly string[];
  /** It runs after the call, with the result in place of the arguments, to note what a later check needs. */
  readonly after?: true;
}

/** A kind of widget that no container can hold. */
export interface ChildRule {
  readonly types: string;
  /** Follows "cannot be a child: ". */
  readonly reason: string;
}

export interface LibraryRules {
  readonly properties?: readonly PropertyRule[];
  readonly children?: readonly ChildRule[];
}
