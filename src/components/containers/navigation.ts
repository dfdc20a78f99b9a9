import Gtk from "girder-gtk/gi/Gtk";
import { DataWrapper, batch, type ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { quoteAll, requireOptions } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { adoptable, type AnyChild, type Child } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineComponent, defineContainer, type PropsOf } from "../core/define.js";
import { Bin } from "./bin.js";

export type RouteParams = Readonly<Record<string, unknown>>;

/** A page that is kept, or a function that builds the page anew on each visit. */
export type Route = Child | Gtk.Widget | ((params: RouteParams) => AnyChild);

const NO_PARAMS: RouteParams = Object.freeze({});

function requireRoute(gtk: Gtk.Stack, name: string): void {
  if (typeof name === "string" && gtk.getChildByName(name)) return;
  const known = Array.from(gtk.getPages(), (page) => (page as Gtk.StackPage).name ?? "");
  throw new Error(`Navigation has no route ${describeValue(name)}. Its routes are ${quoteAll(known)}`);
}

const routeName: Accessor<Gtk.Stack, string> = {
  get: (gtk) => gtk.visibleChildName ?? "",
  set(gtk, name) {
    requireRoute(gtk, name);
    gtk.setVisibleChildName(name);
  },
  watch: (gtk, changed) => subscribe(gtk, "notify::visible-child-name", changed),
};

const Base = defineContainer(() => new Gtk.Stack({ hexpand: true, vexpand: true }), {
  routeName,
  transition: "transition-type",
});

export type NavigationProps = PropsOf<typeof Base> & {
  /** What a sidebar calls each route. By default, its name. */
  readonly titles?: Readonly<Record<string, string>> | undefined;
};

/** Named pages, of which one shows: the first, unless `routeName` says otherwise. */
export class Navigation extends Base {
  readonly #names = new Map<Component, string>();
  readonly #builders = new Map<string, { readonly bin: Bin; readonly build: (params: RouteParams) => AnyChild }>();
  readonly #params = DataWrapper.of(NO_PARAMS);
  /** What `navigateTo` gave the page that shows. */
  readonly params: ReadonlyDataWrapper<RouteParams> = this.#params.map((params) => params);
  /** The parameters of the visit that is starting. */
  #next = NO_PARAMS;
  #built: Bin | undefined;

  constructor(props: NavigationProps, routes: Readonly<Record<string, Route>>) {
    requireOptions("Navigation", props);
    requireOptions("Navigation's routes", routes);
    if (Object.keys(routes).length === 0) throw new Error("Navigation needs at least one route");
    super();
    const { titles, ...rest } = props;
    try {
      const titleOf = new Map(Object.entries(titles ?? {}));
      for (const [name, route] of Object.entries(routes)) this.addRoute(name, route, titleOf.get(name));
      for (const name of titleOf.keys()) requireRoute(this.gtk, name);
      this.configure(rest);
      this.#enter();
    } catch (error) {
      this.removeAll();
      throw error;
    }
    this.own(subscribe(this.gtk, "notify::visible-child-name", () => this.#enter()));
  }

  /** Shows a route. A route that is a function is called with `params`. */
  navigateTo(route: string, params: RouteParams = NO_PARAMS): void {
    this.requireAlive("navigateTo");
    requireRoute(this.gtk, route);
    this.#next = params;
    batch(() => (this.gtk.visibleChildName === route ? this.#enter() : this.gtk.setVisibleChildName(route)));
  }

  addRoute(name: string, route: Route, title: string = name): void {
    this.requireAlive("addRoute");
    if (this.gtk.getChildByName(name)) throw new Error(`Navigation already has a route ${describeValue(name)}`);
    const isBuilt = typeof route === "function";
    const page = isBuilt ? new Bin() : adoptable(`Navigation's route "${name}"`, route, this.gtk);
    if (isBuilt) this.#builders.set(name, { bin: page as Bin, build: route });
    this.#names.set(page, name);
    this.add(page);
    this.gtk.getPage(page.gtk).title = title;
  }

  protected override accept(children: readonly Component[]): void {
    if (children.every((child) => this.#names.has(child))) return;
    throw new TypeError("Navigation.add: a page needs a name. Use addRoute(name, page)");
  }

  protected attach(child: Component): void {
    const name = this.#names.get(child) as string;
    this.gtk.addNamed(child.gtk, name);
  }

  protected detach(child: Component): void {
    this.#builders.delete(this.#names.get(child) as string);
    this.#names.delete(child);
    this.gtk.remove(child.gtk);
  }

  protected override teardown(): void {
    this.params.deinit();
    this.#params.deinit();
    super.teardown();
  }

  #enter(): void {
    const params = this.#next;
    this.#next = NO_PARAMS;
    this.#built?.children.forEach((page) => page.deinit());
    this.#params.set(params);
    const builder = this.#builders.get(this.gtk.visibleChildName ?? "");
    this.#built = builder?.bin;
    builder?.bin.add(builder.build(params));
  }
}

const SidebarBase = defineComponent(() => Gtk.StackSidebar, {});

/** A list of a navigation's routes that shows the current one, and goes to the one that the user picks. */
export class NavigationSidebar extends SidebarBase {
  constructor(target: Navigation, props?: PropsOf<typeof SidebarBase>) {
    if (!(target instanceof Navigation)) {
      throw new TypeError(`navigationSidebar takes a navigation, got ${describeValue(target)}`);
    }
    super(props);
    this.gtk.setStack(target.gtk);
  }
}

type Routes = Readonly<Record<string, Route>>;

export function navigation(...args: [routes: Routes] | [props: NavigationProps, routes: Routes]): Navigation {
  return args.length === 1 ? new Navigation({}, args[0]) : new Navigation(...args);
}

export function navigationSidebar(target: Navigation, props?: PropsOf<typeof SidebarBase>): NavigationSidebar {
  return new NavigationSidebar(target, props);
}
