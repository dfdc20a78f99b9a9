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
