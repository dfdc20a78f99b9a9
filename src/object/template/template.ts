import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import type { ClassTemplate } from "../../runtime/members/class-definition.js";
import type { BoundClass } from "../../runtime/types/extension.js";
import { typeInfo } from "../../runtime/types/gtypes.js";
import { c, countObjects } from "../../builder/c-functions.js";
import { connectSignal } from "../../builder/functions/connect.js";
import { type Outcome, watchBuild } from "../../builder/faults/watch.js";
import { boundClass } from "../../builder/gtk.js";
import { withItemDomain } from "../../markup/rewrite/item-domain.js";
import { type Objects, putLazily } from "../../builder/record.js";
import { scopeFor, type Functions } from "../../builder/functions/file-scope.js";
import { UiFile } from "../../builder/ui-file.js";
import { destroyWindowsAfter, destroyWith, windowCount } from "../../builder/windows.js";
import type { Wiring } from "../../markup/rewrite/wiring.js";
import { checkDeclaration, templateClassOf } from "../../builder/templates/declaration.js";
import { addTemplate, prepareTemplatesOf, refuseRecursion } from "../../builder/templates/registry.js";
import { criticalOf, failOnId, judge } from "../../builder/faults/verdict.js";
import { planOf } from "../../builder/plan.js";

/** The instances whose template could not be built, each with the cause. */
const failed = new WeakMap<object, { readonly error: unknown }>();

/** A class's composite template. GTK gets it before the first instance, when the classes that it names are there. */
export class Template implements ClassTemplate {
  readonly file: UiFile;
  readonly className: string;
  readonly #name: string | undefined;
  #gtype = 0n;
  #wiring: Wiring | undefined;
  #preparing = false;

  /** @param name The `name` of the class's spec. */
  constructor(source: unknown, name: string | undefined) {
    this.file = UiFile.of(source, "The template option");
    this.className = templateClassOf(this.file);
    this.#name = name;
  }

  check(cls: BoundClass, parent: bigint): void {
    const name: unknown = this.#name ?? Object.getOwnPropertyDescriptor(cls, "GTypeName")?.value;
    checkDeclaration(this.file, cls, typeInfo(parent), name);
  }

  install(_cls: BoundClass, gtype: bigint): void {
    this.#gtype = gtype;
    addTemplate(this.className, this);
  }

  prepare(): void {
    // Templates may name each other in list item templates and expressions.
    if (this.#wiring || this.#preparing) return;
    this.#preparing = true;
    try {
      refuseRecursion(this.className, this.file);
      const { xml, wiring } = planOf(this.file);
      prepareTemplatesOf(this.file.summary.types);
      this.#setOnClass(withItemDomain(xml, this.file.summary.domain), wiring);
      this.#wiring = wiring;
    } finally {
      this.#preparing = false;
    }
  }

  #setOnClass(xml: string, wiring: Wiring): void {
    c.setTemplate(this.#gtype, new (boundClass("GBytes"))(Buffer.from(xml)));
    // Any id can be an internal child to other files, but must not hide one that the file itself asks its parent for.
    const asked = new Set(Array.from(xml.matchAll(/internal-child\s*=\s*["']([^"']*)/g), (match) => match[1]));
    for (const id of this.file.summary.ids) c.bindTemplateChild(this.#gtype, id, !asked.has(id), 0);
    for (const id of wiring.addedIds) c.bindTemplateChild(this.#gtype, id, false, 0);
  }

  initInstance(instance: object): void {
    if (failed.has(instance)) return;
    const windows = windowCount();
    try {
      this.prepare();
      const objects = this.#build(instance);
      if (windowCount() > windows)
        destroyWith(
          instance,
          this.file.summary.ids.map((id) => objects[id]),
        );
    } catch (error) {
      destroyWindowsAfter(windows);
      failed.set(instance, { error });
    }
  }

  #build(instance: object): Objects {
    // A closure runs before GTK hands out the template's children, so the builder that asks for it has to.
    let builder: Gtk.Builder | undefined;
    const objects = objectsOf(instance);
    const objectOf = (id: string) => (builder ? builder.getObject(id) : c.templateChild(instance, this.#gtype, id));
    for (const id of this.file.summary.ids) putLazily(objects, id, objectOf);

    // GTK has one scope for the class, but a list item factory keeps the one that it was built with.
    const functions: Functions | undefined = this.#wiring!.needsScope
      ? { host: new WeakRef(instance), beforeClosure: (asking) => void (builder = asking) }
      : undefined;
    if (functions) c.setTemplateScope(this.#gtype, scopeFor(functions));
    const outcome = watchBuild(() => c.initTemplate(instance));
    if (functions) builder = functions.beforeClosure = undefined;
    judge(this.file, criticalOf(outcome) ? this.#trace(instance, outcome) : outcome);
    return objects;
  }

  /** GTK's own builder of a template does not tell how far it got, so the spoilt instance is built once more. */
  #trace(instance: object, first: Outcome): Outcome {
    const builder = new (boundClass("GtkBuilder"))({ currentObject: instance as GObject.Object });
    builder.setScope(scopeFor({ host: new WeakRef(instance) }));
    const again = watchBuild(
      () => c.extendWithTemplate(builder, instance, this.#gtype, planOf(this.file).xml, -1),
      () => countObjects(builder) - 1,
    );
    const { message } = criticalOf(first)!;
    return { ...first, criticals: again.criticals.filter((logged) => logged.message === message) };
  }

  /** The class that a class with this template extends. */
  extend(base: BoundClass): BoundClass {
    const finish = (instance: object): void => this.#finish(instance);
    return class extends (base as new (...args: unknown[]) => GObject.Object) {
      constructor(...args: unknown[]) {
        super(...args);
        finish(this);
      }

      override runDispose(): void {
        // GTK is about to forget the objects that have not been read yet.
        Object.values(objectsOf(this));
        super.runDispose();
      }
    };
  }

  /** Runs as `super()` returns. The handlers are connected only now, so that none meets an instance without fields. */
  #finish(instance: object): void {
    try {
      const failure = failed.get(instance);
      if (failure) throw failure.error;
      if (this.#wiring!.connections.length > 0) this.#connect(instance as GObject.Object);
    } catch (error) {
      if (instance instanceof boundClass("GtkWindow")) instance.destroy();
      judge(this.file, { error, criticals: [], warnings: [] });
    }
  }

  #connect(instance: GObject.Object): void {
    const self = new WeakRef(instance);
    const objectOf = (id: string): GObject.Object =>
      id === this.className ? instance : (c.templateChild(instance, this.#gtype, id) ?? failOnId(this.file, id));
    for (const connection of this.#wiring!.connections) connectSignal(connection, objectOf, self, self);
  }
}

/** `this.ui`, which the templates of a class and of its ancestors share. */
function objectsOf(instance: object): Objects {
  if (!Object.hasOwn(instance, "ui")) Object.defineProperty(instance, "ui", { value: {}, configurable: true });
  return (instance as { ui: Objects }).ui;
}
