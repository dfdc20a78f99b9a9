import type GObject from "girder-gtk/gi/GObject";
import type { UiCompanion, UiTypes } from "../markup/companion.js";

type TypesOf<Companion> = Companion extends UiCompanion<infer Types> ? Types : never;

/** The objects of a companion, by id: `UiObjects<typeof dialog>`. */
export type UiObjects<Companion extends UiCompanion> = TypesOf<Companion>["objects"];

/** The functions that a companion's file names: `UiHandlers<typeof dialog>`. */
export type UiHandlers<Companion extends UiCompanion> = TypesOf<Companion>["handlers"];

type AnyHandlers = Readonly<Record<string, (...args: never[]) => unknown>>;
type AnyObjects = Readonly<Record<string, GObject.Object>>;

export interface LoadUiOptions<Handlers = AnyHandlers, Externals = unknown> {
  /** The functions that `<signal handler>` and `<closure function>` name. */
  readonly handlers?: Handlers | undefined;
  /** Existing objects that the file may refer to, by id. */
  readonly objects?: (Externals & AnyObjects) | undefined;
  /** The gettext domain of a file that names none. By default the one given to `initGettext`. */
  readonly translationDomain?: string | undefined;
}

type RequiredIfAny<Key extends string, Members> = object extends Members ? unknown : { readonly [K in Key]: Members };

type OptionsFor<Types extends UiTypes> = LoadUiOptions<Types["handlers"], Types["externals"]> &
  RequiredIfAny<"handlers", Types["handlers"]> &
  RequiredIfAny<"objects", Types["externals"]>;

/** The options may be left out only where the file needs nothing of the app. */
export type OptionsArgument<Types extends UiTypes> = object extends Types["handlers"] & Types["externals"]
  ? [options?: OptionsFor<Types>]
  : [options: OptionsFor<Types>];
