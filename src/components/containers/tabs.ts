import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import type { Traits } from "../core/container.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { setAccessibleName } from "../core/accessibility.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import { acceptOne } from "./single.js";

const titles = new WeakMap<Gtk.Widget, Gtk.Label>();

function titleOf(page: Gtk.Widget): Gtk.Label {
  let title = titles.get(page);
  if (!title) titles.set(page, (title = new Gtk.Label()));
  return title;
}

const label: Accessor<Gtk.Overlay, string> = {
  get: (page) => titleOf(page).label,
  set(page, text) {
    titleOf(page).label = text;
    nameTab(page);
  },
};

/** GTK calls every tab "Tab" for screen readers, unless it made the label itself. */
function nameTab(page: Gtk.Widget): void {
  const title = titleOf(page);
  const tab = title.getParent();
  if (tab) setAccessibleName(tab, title.label);
}

/** One page of `tabs`. */
export class Tab extends defineContainer(() => new Gtk.Overlay(), { label }) {
  protected override accept(children: readonly Component[]): void {
    acceptOne(this, children);
  }

  protected attach({ gtk }: Component): void {
    this.gtk.setChild(gtk);
  }

  protected detach(): void {
    this.gtk.setChild(null);
  }
}

/** GTK 4.8 logs a critical when a notebook outside a window turns its page, so the choice waits here until it is in one. */
const waiting = new WeakMap<Gtk.Notebook, Gtk.Widget>();

function chosenIndex(gtk: Gtk.Notebook): number {
  const page = waiting.get(gtk);
  return page ? gtk.pageNum(page) : gtk.getCurrentPage();
}

function newNotebook(): Gtk.Notebook {
  const gtk = new Gtk.Notebook({ scrollable: true });
  gtk.on("notify::root", () => {
    const index = chosenIndex(gtk);
    if (gtk.getRoot() && waiting.delete(gtk)) gtk.setCurrentPage(index);
  });
  return gtk;
}

const selectedIndex: Accessor<Gtk.Notebook, number> = {
  get: chosenIndex,
  set(gtk, index) {
    requireNumber("Tabs.selectedIndex", index);
    if (index === chosenIndex(gtk)) return;
    const page = Number.isInteger(index) && index >= 0 && index < gtk.getNPages() && gtk.getNthPage(index);
    if (!page) throw new RangeError(`Tabs.selectedIndex: there is no tab ${index} among ${gtk.getNPages()}`);
    if (gtk.getRoot() || Gtk.getMinorVersion() >= 18) gtk.setCurrentPage(index);
    else waiting.set(gtk, page);
  },
  watch: (gtk, changed) =>
    combine(...["notify::page", "page-added", "page-removed"].map((signal) => subscribe(gtk, signal, changed))),
};

/** Pages of which one shows, under a row of their labels. */
export class Tabs extends defineContainer(newNotebook, { selectedIndex }) {
  protected override get traits(): Traits {
    return { holdsMany: true };
  }

  protected override reorder({ gtk }: Component, next: Component | undefined): void {
    const [from, to] = [this.gtk.pageNum(gtk), next ? this.gtk.pageNum(next.gtk) : this.gtk.getNPages()];
    this.gtk.reorderChild(gtk, from < to ? to - 1 : to);
  }

  protected override accept(children: readonly Component[]): void {
    const stranger = children.find((child) => !(child instanceof Tab));
    if (stranger) throw new TypeError(`Tabs.add: wrap the ${stranger.constructor.name} in tab({ label }, child)`);
  }

  protected attach({ gtk }: Component): void {
    this.gtk.appendPage(gtk, titleOf(gtk));
    nameTab(gtk);
  }

  protected detach({ gtk }: Component): void {
    if (waiting.get(this.gtk) === gtk) waiting.delete(this.gtk);
    this.gtk.removePage(this.gtk.pageNum(gtk));
  }
}

export function tab(props: PropsOf<typeof Tab> | Bindable<string>, child: AnyChild): Tab {
  return new Tab(isText(props) ? { label: props } : props, [child]);
}

export function tabs(pages: readonly AnyChild[], props?: PropsOf<typeof Tabs>): Tabs {
  return new Tabs(props, pages);
}
