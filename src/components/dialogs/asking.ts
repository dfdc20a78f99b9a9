// What all ways of asking the user share: the window that they belong to, and one answer at most.
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireOptions, suggestion } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import type { Child } from "../core/adoption.js";
import { Component } from "../core/component.js";
import { Widget } from "../core/widget.js";

/** A component, a widget or a window. */
export type DialogParent = Child | Gtk.Widget;

const openByWindow = new WeakMap<Gtk.Window, Set<() => void>>();

export function windowOf(place: string, parent: DialogParent): Gtk.Window {
  const given = parent instanceof Widget ? parent.component : parent;
  if (given instanceof Component && given.isDeinited) throw new Error(`${place}: the parent was used after deinit()`);
  // A `when` or an `each` inside another container has no widget of its own there.
  const widget = given instanceof Component ? (given.gtk.getRoot() ?? given.getParent()?.gtk ?? given.gtk) : given;
  if (!(widget instanceof Gtk.Widget)) {
    throw new TypeError(`${place}: the parent must be a component, a widget or a window, got ${describeValue(parent)}`);
  }
  const root = widget.getRoot();
  if (root instanceof Gtk.Window) return root;
  throw new Error(`${place}: the parent is in no window. Give the window itself, or something that is in it`);
}

export function requireKeys(place: string, options: object, known: readonly string[]): void {
  requireOptions(place, options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`${place} has no option ${describeValue(unknown)}.${suggestion(unknown, known)}`);
}

/**
 * Resolves with the first answer, or with `dismissal` if the window closes first.
 * @param open Shows the dialog, and returns a function that takes it away.
 */
export function ask<T>(window: Gtk.Window, dismissal: T, open: (answer: (value: T) => void) => () => void): Promise<T> {
  return new Promise((resolve) => {
    let takeAway = (): void => {};
    let isAnswered = false;
    const answer = (value: T): void => {
      if (isAnswered) return;
      isAnswered = true;
      resolve(value);
      takeAway();
    };
    const close = open(answer);
    if (isAnswered) return close();
    const dismiss = (): void => answer(dismissal);
    const others = openByWindow.get(window) ?? new Set();
    openByWindow.set(window, others.add(dismiss));
    takeAway = combine(
      () => others.delete(dismiss),
      subscribe(window, "hide", dismiss),
      subscribe(window, "destroy", dismiss),
      close,
    );
  });
}

export function dismissDialogs(window: Gtk.Window): void {
  for (const dismiss of [...(openByWindow.get(window) ?? [])].reverse()) dismiss();
}
