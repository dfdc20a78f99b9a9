/* The shape of gir/<Library>/markup.ts: how a library's classes behave in a `.ui` file, which no GIR says. */

/** What an element takes. `children` is absent where the checker leaves the inside to GTK. */
export interface TagShape {
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
  readonly children?: Readonly<Record<string, TagShape>>;
}

/** Each holds for subclasses and implementations too, unless it says otherwise. */
export interface ClassMarkup {
  /** The tags that it reads itself, through GtkBuildable. */
  readonly tags?: Readonly<Record<string, TagShape>>;
  /** The values of `<child type>`. For this very class only: a subclass may add some. */
  readonly childTypes?: readonly string[];
  /** A `<child type>` that belongs to the plain child before it, and crashes without one. */
  readonly trailingChildType?: string;
  /** A `<child type>` whose object it keeps as a widget, even if it is none. */
  readonly uncheckedChildType?: string;
  /** The class of each `<child internal-child>`. */
  readonly internalChildren?: Readonly<Record<string, string>>;
  /** For each property that takes a list item factory, the classes that its template may have. */
  readonly itemTemplates?: Readonly<Record<string, readonly string[]>>;
  /** It wraps the widget in its `child` property for this container, and crashes without one. */
  readonly pageOf?: string;
  /** It takes its parent for one of this class, and crashes in any other. */
  readonly onlyIn?: string;
  /** For what is no widget: the class of its children. It crashes on any other. */
  readonly madeOf?: string;
  /** Why a widget as its `<child>` ends in a crash or a hang, with the way out. */
  readonly takesNoChild?: string;
  /** Why `<object>` cannot make one. `false` allows a class that `new` refuses. */
  readonly notBuildable?: string | false;
  /** The properties that it crashes without in a file. An inner list asks for one of several. */
  readonly requires?: readonly (string | readonly string[])[];
  /** The properties that point at a widget inside it, and hold no reference. */
  readonly pointsInside?: readonly string[];
  /** By property, why setting it in a file ends in a crash, with the way out. A boolean may still be false. */
  readonly unsettable?: Readonly<Record<string, string>>;
  /** Properties that hold a text or an object, and do not notify when set to the one that they have. */
  readonly comparesFirst?: readonly string[];
  /** The numbers and booleans that notify of an equal value, though their flags say that they do not. */
  readonly alwaysNotify?: readonly string[];
}

/** By GType name. A key may list several, with spaces between them. A later entry overrides an earlier one. */
export type LibraryMarkup = Readonly<Record<string, ClassMarkup>>;

export const TRANSLATION = ["translatable", "context", "comments"] as const;

export const leaf = (required: readonly string[], optional: readonly string[] = []): TagShape => ({
  required,
  optional,
  children: {},
});

export const listOf = (name: string, shape: TagShape): TagShape => ({ children: { [name]: shape } });
