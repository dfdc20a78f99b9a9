import { FileTypes } from "../../../generator/ui/types/file-types.js";
import { loadBindings } from "../../../generator/ui/types/load.js";
import type { ObjectTypeInfo, PropertyInfo, TypeInfo } from "../../../src/markup/check/index.js";
import { packageRoot } from "../../../src/package-root.js";

export interface Property extends PropertyInfo {
  readonly name: string;
  /** The class's parent lacks it. */
  readonly isOwn: boolean;
}

/** These look for printers as soon as they are made, and GTK 4.18 can crash on the second of them, file or no file. */
const PRINTING = /UnixDialog$/;

/** The classes of the bindings, as the makers of files need them. */
export class Catalogue {
  /** All that are not abstract. */
  readonly classes: readonly ObjectTypeInfo[];
  readonly widgets: readonly ObjectTypeInfo[];
  readonly #types: FileTypes;
  readonly #properties = new Map<string, Property[]>();

  static async load(): Promise<Catalogue> {
    const bindings = await loadBindings({ cwd: packageRoot, girDirs: [], targets: [] });
    return new Catalogue(new FileTypes(bindings, { entry: () => undefined, names: () => [] }));
  }

  private constructor(types: FileTypes) {
    this.#types = types;
    this.classes = [...types.typeNames()].sort().flatMap((name) => {
      const type = types.type(name);
      return type?.kind === "class" && !type.abstract && !PRINTING.test(name) ? type : [];
    });
    this.widgets = this.kindsOf("GtkWidget");
  }

  type(name: string | undefined): TypeInfo | undefined {
    return name === undefined ? undefined : this.#types.type(name);
  }

  kindsOf(name: string | undefined): ObjectTypeInfo[] {
    return this.classes.filter((type) => name !== undefined && type.isA(name));
  }

  propertiesOf(type: ObjectTypeInfo): Property[] {
    if (!this.#properties.has(type.name)) {
      const parent = this.type(type.parent);
      // Nobody else would try the properties of an abstract class, but those of GtkWidget are too many.
      const tried = parent?.kind === "class" && (!parent.abstract || parent.name === "GtkWidget") ? parent : undefined;
      const all = [...new Set(type.propertyNames())].map((name) => {
        return { ...type.property(name)!, name, isOwn: !tried?.property(name) };
      });
      this.#properties.set(type.name, all);
    }
    return this.#properties.get(type.name)!;
  }

  holdsObject({ type }: Property): boolean {
    const kind = this.type(type)?.kind;
    return kind === "class" || kind === "interface";
  }
}
