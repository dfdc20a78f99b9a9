/* What a GIR does not say of who holds whom. Types are GType names, and every list is separated by spaces. */

/**
 * References that an object holds. A missing row keeps a tree alive, and a false one can lose a handler: so a row
 * states only what holds in every state of the owner, and test/runtime/lifetime/rows.test.ts checks each.
 */
export interface Edge {
  readonly reason: string;
  /**
   * By type, the paths from its instances. A path's steps are joined by dots, and `.` has none. A step is a property, a C
   * getter, `#id` for an object of a template, or `@key` for the object's data.
   * These stay on the object, and end the path unless they are true of it:
   * `?@key`, `:Type`, `!:Type`, `c_function=1` and `!c_function=1`.
   */
  readonly paths: Readonly<Record<string, string>>;
  /**
   * What is held, given the object at the end of the path. By default that object itself.
   * - `children`: what the two `functions` give as its first child and as each one's next sibling.
   * - `items`, `actions`: those of a list model, or of an action map.
   * - `list`: the items of the list that the first function gives and the second frees.
   * - `each`: what the function passes to a callback.
   * - `template`: the objects in its template's tables, which lie under the quark `key`. `#id` reads them too.
   * - `pairs`: the first two pointers of each element of the GSequence that is its first field.
   * - `private`: each object with a wrapper that the fields of the row's type point to, its ancestors' aside.
   * - `rows`: the tree model, by each of the row references under `key`, there or on the owner, that the owner points to.
   * - `heard`: those of the `candidate` rows with the same `key` that it has connected a handler to.
   * - `claim`: the other way round. The path leads from what is held to its owner.
   */
  readonly kind?:
    | "children"
    | "items"
    | "actions"
    | "list"
    | "each"
    | "template"
    | "pairs"
    | "private"
    | "rows"
    | "heard"
    | "candidate"
    | "claim";
  readonly functions?: string;
  readonly key?: string;
  /** 1 by default. */
  readonly references?: number;
  /** What is held can lead back to its owner, as a widget does to its parent, and so keeps it alive. */
  readonly part?: true;
  /** A C function to call on the owner first. */
  readonly prepare?: string;
  /** One or two paths from the owner. The row applies only where each leads to something. */
  readonly given?: string;
  /** Only what the owner's own struct has a pointer to counts. For owners that have no getter. */
  readonly ifPointedTo?: true;
  /** A path from each thing found to what is held. */
  readonly onward?: string;
  /** The library's first minor version that the row is true of, and the first that it is not. */
  readonly since?: number;
  readonly before?: number;
}

/** What the collector must know of a type's instances from their start. */
export interface Care {
  readonly reason: string;
  readonly types: string;
  /** Its wrapper is collected only after its references have been counted. */
  readonly awaitsCount?: true;
  /** It stays alive while the C function gives that boolean, and one of the signals has a handler. */
  readonly work?: { readonly function?: string; readonly is?: boolean; readonly signals?: readonly string[] };
  /** The bytes that any instance takes, roughly. */
  readonly weight?: number;
  /** Under this key it has a pointer to a list, and for each element it holds a reference to itself. */
  readonly holdsItself?: string;
  /** Its size in bytes: the product of what these C functions give, as an int or, if `wide`, as a gsize. */
  readonly size?: { readonly functions: string; readonly factor?: number; readonly wide?: true };
}

/** What a call does to lifetimes. Arguments are counted as JavaScript passes them, without the instance. */
export interface CallEffect {
  readonly reason: string;
  /** C functions, or the types of their results as the bindings name them. */
  readonly calls: string;
  /**
   * Its callbacks end with its instance, or with its result if it has none. One that is called while that object is
   * being freed gives its first argument, or a new instance of the class named here.
   */
  readonly keepsCallbacks?: true | "first argument" | `${string}.${string}`;
  /**
   * Its instance, or else its result, holds a reference to this argument: until the next call with the same `name`
   * argument, or a call that `releases` it. An object as a name stands for itself.
   */
  readonly holds?: { readonly argument: number; readonly name?: number; readonly releases?: true };
  /** Its results point into its instance and its arguments. Also for a property whose values have this type. */
  readonly resultsPointInto?: true;
  /** Its results, or with none its instance, go on reading this string argument. */
  readonly readsString?: number;
  /** Its result is a struct that the caller may write to, inside its instance. */
  readonly givesView?: true;
  /** Its instance has a new parent, which does not know of it and will not unparent it. These functions do. */
  readonly lodges?: Readonly<Record<"parent" | "firstChild" | "nextSibling" | "unparent", string>>;
  /** The function in this argument is given a reference to one of its own, which the GIR does not mention. */
  readonly givesReference?: { readonly argument: number; readonly parameter: number };
}

/** Functions, so that an app builds only the tables that it needs. */
export interface Ownership {
  readonly namespace: string;
  /** The rows are for this version of the namespace alone. */
  readonly version?: string;
  /** The bindings that must be loaded for the rows to apply, if not its own: a `.ui` file may use it without them. */
  readonly loadedWith?: string;
  /** The C function that gives the library's minor version. */
  readonly minorVersion?: string;
  readonly care?: () => readonly Care[];
  readonly edges?: () => readonly Edge[];
  readonly calls?: () => readonly CallEffect[];
  /** By struct, the C function that gives the object that it points into. */
  readonly anchors?: Readonly<Record<string, string>>;
}
