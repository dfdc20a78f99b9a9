/*
 * The shape of the rules in gir/<Library>/rules.ts: what C would answer with a crash, a hang or a broken object.
 * A list of names is one string, with spaces between them. One `*` in a name stands for any text.
 */

export interface Rule {
  /** `Gtk.child` is in src/runtime/libraries/Gtk/rules*.ts. One with no library is in src/runtime/checks/common.ts. */
  readonly check: string;
  /** For the check `range`. A property's is applied by the addon, with the property's own, at no further cost. */
  readonly range?: readonly [min: number, max: number];
  /** For the check `index`: the receiver's method that counts what the value picks one of. */
  readonly count?: string;
  /**
   * `first`: before the other rules, since it says whether a value can be used at all.
   * `after`: after the call, with the result in place of the arguments, to note or to mend something.
   */
  readonly when?: "first" | "after";
  /** Why there is a rule. For `refused` it is the error's text, and so names the way out. */
  readonly reason: string;
}

/** Holds on every road to the property: its setter, accessor, `setProperty`, the constructor, bindings and `.ui`. */
export interface PropertyRule extends Rule {
  /** GType names. It holds for their subclasses and implementations too. */
  readonly types: string;
  /** Dashed names. */
  readonly properties: string;
  readonly except?: string;
  /** The GType names that the property's values may have, if the rule is for those only. */
  readonly holding?: string;
  /** The ancestor of `types` that declares the property, whose setter then has to look at its receiver. */
  readonly inheritedFrom?: string;
}

/** Holds for each function that fits all that is given here. */
export interface CallRule extends Rule {
  /** The types or namespaces that declare it: `Gtk.TextBuffer`, `Gtk.*`, or `Gtk` for plain functions. */
  readonly of?: string;
  /** Its name in JavaScript. */
  readonly members?: string;
  /** It is for the signals of these names only. Otherwise it is for methods and signals alike. */
  readonly emitted?: true;
  /** Names, or whole labels such as `Gtk.Box.append`, that the rule leaves alone. */
  readonly except?: string;
  /** GType names, one of which the receiver has to be. For a method that a subclass cannot take as it inherits it. */
  readonly receiver?: string;
  /**
   * The parameters that the check gets, each as `names:types`, where either may be empty and `this` is the receiver.
   * With one, it runs for each parameter that fits. With none, it gets all the arguments.
   */
  readonly takes?: readonly string[];
  /**
   * For a type that loops use: the addon looks at each value of this GType, and runs the check only on a suspect. That
   * is a finished snapshot, or a struct whose first pointer is NULL or for which the C function `symbol` gives NULL.
   */
  readonly probe?: { readonly gtype: string; readonly symbol?: string };
}

export interface TypeRule {
  readonly types: string;
  readonly reason: string;
}

export interface LibraryRules {
  readonly properties?: readonly PropertyRule[];
  /** The widgets that no container can hold. The reason follows "cannot be a child: ". */
  readonly children?: readonly TypeRule[];
  /** The classes whose `new` calls their static `new()`, since properties alone leave them half made. */
  readonly constructors?: readonly TypeRule[];
}
