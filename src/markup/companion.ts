/**
 * The format of a companion, the `.ui.ts` module that `girder ui` writes. Users commit these files, so a change here
 * keeps the old format readable or comes with a new `format` number.
 */
export const COMPANION_FORMAT = 1;

/** Goes up with each new fault that the checker finds and that would end the process, and with each change to `Wiring`. */
export const RULES_REVISION = 1;

/** What a loader needs to know of a file, so that it need not parse the XML itself. */
export interface UiSummary {
  /** The `domain` of `<interface>`. */
  readonly domain?: string;
  readonly template?: { readonly class: string; readonly parent?: string };
  /** The ids of objects and menus, in the order of the file. Those inside list item templates are not the file's. */
  readonly ids: readonly string[];
  /** Each GType name that the file mentions, list item templates included, other than its own template class. */
  readonly types: readonly string[];
  /** The names in `<signal handler>`, list item templates included. */
  readonly handlers: readonly string[];
  /** The names in `<closure function>`, list item templates included. */
  readonly closures: readonly string[];
}

/** The text of a property that names a file relative to the folder of the `.ui` file. */
export interface RelativeFile {
  /** The part of the XML to replace. */
  readonly start: number;
  readonly end: number;
  /** The name, with its entities replaced. */
  readonly path: string;
  /** What the property takes: a `Gio.File` wants a URI. */
  readonly as: "path" | "uri";
  /** How many list item templates, written with entities and not as CDATA, it lies in. Each needs one more escape. */
  readonly depth?: number;
}

/** The types that a companion states. They exist for the compiler only. */
export interface UiTypes {
  /** Each id with its class. */
  readonly objects: object;
  /** Each handler and closure function with its signature. */
  readonly handlers: object;
  /** The objects that the file refers to and the app supplies, by id. */
  readonly externals: object;
  /** The instance type of the template's parent class: `unknown` if the file does not say, `never` with no template. */
  readonly parent: unknown;
}

/** The default export of a companion. Importing a companion also imports the namespaces that its file names. */
export interface UiCompanion<Types extends UiTypes = UiTypes> extends UiSummary {
  readonly format: 1;
  /** The name of the `.ui` or `.blp` file, which lies beside the companion. */
  readonly file: string;
  /** The companion's `import.meta.url`, which `file` and relative file names are resolved against. */
  readonly base: string;
  /** The decoded text, with the lines and columns of the file. It passed the checker. */
  readonly xml: string;
  readonly relativeFiles: readonly RelativeFile[];
  /** The `RULES_REVISION` that it passed with nothing left to judge. With any other, the loader checks it again. */
  readonly checked?: number;
  /** For a large file, the JSON of what the loader would work out of its handlers. It counts only with `checked`. */
  readonly wiring?: string;
  /** Never set at run time. */
  readonly $types?: Types;
}
