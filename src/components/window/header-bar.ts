import Gtk from "girder-gtk/gi/Gtk";
import { requireOptions } from "../bridge/checks.js";
import { row } from "../containers/box.js";
import { label } from "../controls/label.js";
import { componentOf, isPresent, type AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { Container } from "../core/container.js";
import type { Bindable, ComponentProps } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import { adwaita, type Bar } from "./adwaita.js";

export interface HeaderBarProps extends ComponentProps {
  /** What stands before the title, in reading order. */
  readonly start?: AnyChild | readonly AnyChild[];
  /** What stands after it, in reading order. */
  readonly end?: AnyChild | readonly AnyChild[];
  /** Text or a component. By default, the window's title. */
  readonly title?: Bindable<string> | AnyChild;
}

const SPACING = 6;

export function newBar(): Bar {
  return new (adwaita("HeaderBar") ?? Gtk.HeaderBar)();
}

/** A window's title bar, with controls on both sides of the title. It is libadwaita's if the app has imported that. */
export class HeaderBar extends Container {
  /** The rows on the two sides, to add to later. */
  readonly start: Container;
  readonly end: Container;
  readonly #title: Component | undefined;

  constructor(props: HeaderBarProps = {}) {
    requireOptions("HeaderBar", props);
    const { start, end, title, ...rest } = props;
    super(newBar());
    this.configure(rest);
    this.start = row({ spacing: SPACING }, [start].flat());
    this.end = row({ spacing: SPACING }, [end].flat());
    if (isText(title)) this.#title = label(title, { cssClasses: ["title"], ellipsize: "end", textAlign: "center" });
    else if (isPresent(title)) this.#title = componentOf("HeaderBar.title", title);
    this.addAll([this.start, this.#title, this.end]);
  }

  protected override accept(children: readonly Component[]): void {
    if (children.every((child) => [this.start, this.#title, this.end].includes(child))) return;
    throw new TypeError("HeaderBar.add: say on which side. Use start.add(child) or end.add(child)");
  }

  protected attach(child: Component): void {
    const bar = this.gtk as Bar;
    if (child === this.start) bar.packStart(child.gtk);
    else if (child === this.end) bar.packEnd(child.gtk);
    else bar.titleWidget = child.gtk;
  }

  protected detach(child: Component): void {
    const bar = this.gtk as Bar;
    if (child === this.#title) bar.titleWidget = null;
    else bar.remove(child.gtk);
  }
}

export function headerBar(props?: HeaderBarProps): HeaderBar {
  return new HeaderBar(props);
}
