import { markupOf } from "../../../gir/markup.js";
import { attribute, attributeNode, isBuiltFromClass, type UiAttribute, type UiElement } from "../tree.js";
import type { Following } from "./bindings.js";
import type { Link } from "./links.js";
import type { Report } from "./report.js";
import { didYouMean, quote } from "./suggest.js";
import { isOfGtk, type Types } from "./types.js";

/** What an id stands for. */
export interface Target {
  readonly type: string | undefined;
  /** Absent for an object that the app gives. */
  readonly element?: UiElement;
  /** GTK takes the object from elsewhere, so its class may be a descendant of `type`. */
  readonly approximate?: boolean;
}

const MENUS = new Set(["menu", "section", "submenu", "link"]);

/** The elements below which GTK looks for objects. Inside a widget's own tags, `id` means something else. */
const STRUCTURE = new Set(["interface", "object", "template", "child", "property", "placeholder", "item", ...MENUS]);

/** What one GtkBuilder sees: a file, or a list item template inside one. Each has its own ids. */
export class Scope {
  readonly report: Report;
  readonly types: Types;
  readonly ids = new Map<string, Target>();
  readonly links: Link[] = [];
  readonly followings: Following[] = [];
  /** The objects that properties are set to, each by its owner's offset and its name. */
  readonly values = new Map<string, Target>();
  /** The containers that have had a plain `<child>` so far. */
  readonly filled = new Set<UiElement>();
  /** The real class of each `<object>` that is an internal child, where that is known. */
  readonly internalClasses = new Map<UiElement, string>();
  /** Each `<child>` that asks for an internal child where GTK will crash in looking for it. */
  readonly lostInternals = new Set<UiElement>();
  /** The class of its `<template>`. */
  readonly template: string | undefined;
  /** The scope that holds this list item template. */
  readonly outer: Scope | undefined;
  /** See `RelativeFile.depth`. */
  readonly escapeDepth: number;

  constructor(report: Report, types: Types, root: UiElement, within?: { outer: Scope; escaped: boolean }) {
    this.report = report;
    this.types = types;
    this.outer = within?.outer;
    this.escapeDepth = within ? within.outer.escapeDepth + Number(within.escaped) : 0;
    const template = root.children.find((child) => child.name === "template");
    this.template = template && attribute(template, "class");
    this.#collect(root, []);
  }

  /** Finds the object that the file refers to at an offset, and reports it if there is none. */
  resolve(id: string, offset: number): Target | undefined {
    const target = this.ids.get(id);
    if (!target) this.report.error(offset, `No object has the id ${quote(id)}.${this.#advise(id)}`);
    return target;
  }

  /** The same for an attribute, which may be absent. */
  resolveAttribute(element: UiElement, name: string): Target | undefined {
    const reference = attributeNode(element, name);
    return reference && this.resolve(reference.value, reference.valueStart);
  }

  #advise(id: string): string {
    if (this.outer?.ids.has(id)) return " A list item template cannot see the ids of the file around it.";
    if (this.ids.has(id.trim())) return " Remove the white space around it.";
    if (this.template && ["template", "this", "self"].includes(id)) {
      return ` The template's own id is its class, ${quote(this.template)}.`;
    }
    const outside = this.report.options.loading
      ? " If the app makes it, pass it in the objects option of loadUi."
      : ` If the app passes it to loadUi, declare it: <!-- girder-external: ${id} GObject -->`;
    return didYouMean(id, this.ids.keys(), this.template || !/^[\w-]{1,80}$/.test(id) ? "" : outside);
  }

  #collect(element: UiElement, ancestors: UiElement[]): void {
    if (!STRUCTURE.has(element.name)) return;
    if (element.name === "template") {
      const id = attributeNode(element, "class");
      this.#declare(id, { type: id?.value, element });
    } else if (element.name === "object") {
      const named = attribute(element, "type-func") === undefined ? attribute(element, "class") : undefined;
      const isBuilt = isBuiltFromClass(element, ancestors.at(-1));
      const real = isBuilt ? undefined : this.#internalClass(ancestors);
      if (real) this.internalClasses.set(element, real);
      this.#declare(attributeNode(element, "id"), { type: real ?? named, element, approximate: !isBuilt && !real });
    } else if (MENUS.has(element.name)) {
      this.#declare(attributeNode(element, "id"), { type: "GMenu", element });
    }
    ancestors.push(element);
    for (const child of element.children) this.#collect(child, ancestors);
    ancestors.pop();
  }

  /** GTK asks the objects around an internal child for it, from the nearest outwards. */
  #internalClass(ancestors: readonly UiElement[]): string | undefined {
    const name = attribute(ancestors.at(-1)!, "internal-child");
    if (name === undefined) return undefined;
    for (const holder of ancestors.toReversed()) {
      if (holder.name !== "object" && holder.name !== "template") continue;
      // A template asks what it descends from, and not itself.
      const named = holder.name === "template" ? attribute(holder, "parent") : undefined;
      const type = this.types.findObject(named ?? this.internalClasses.get(holder) ?? attribute(holder, "class"));
      const { internalChildren = {} } = type ? markupOf(type) : {};
      const own = holder.name === "object" || named ? type?.internalChild?.(name) : undefined;
      const found = own ?? (Object.hasOwn(internalChildren, name) ? internalChildren[name] : undefined);
      if (found !== undefined || !type || type.open) return found;
      // GTK goes on to the next object around, and crashes if a property lies between.
      if (ancestors[ancestors.indexOf(holder) - 1]?.name !== "property") continue;
      if (isOfGtk(type)) this.lostInternals.add(ancestors.at(-1)!);
      break;
    }
    return undefined;
  }

  #declare(id: UiAttribute | undefined, target: Required<Pick<Target, "element">> & Target): void {
    if (!id) return;
    const first = this.ids.get(id.value)?.element;
    this.ids.set(id.value, target);
    if (!first) return;
    const line = this.report.lineOf(first.start);
    const message = `Duplicate id ${quote(id.value)}: it is already used on line ${line}. Rename one of them.`;
    if (MENUS.has(first.name) || MENUS.has(target.element.name)) this.report.tolerated(id.valueStart, message);
    else this.report.error(id.valueStart, message);
  }
}
