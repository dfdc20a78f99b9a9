import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import type { Component } from "../core/component.js";
import { attachAccelerator } from "../input/accelerator.js";
import {
  Menu,
  MenuSeparator,
  actionOf,
  claimEntries,
  deinitEntries,
  type MenuEntry,
  type MenuItem,
} from "./entries.js";

let lastGroupId = 0;

/** Makes the model of a menu, with its actions and accelerators on `host`. The entries are deinited with the host. */
export function installMenu(place: string, host: Component, given: readonly MenuEntry[]): Gio.Menu {
  const entries = claimEntries(place, given);
  const actions = new Gio.SimpleActionGroup();
  // Each host has its own prefix, so that one menu does not hide the actions of another around it.
  const prefix = `menu-${++lastGroupId}`;

  const describeItem = (item: MenuItem): Gio.MenuItem => {
    const action = actionOf(item);
    const description = Gio.MenuItem.new(null, `${prefix}.${action.name}`);
    actions.addAction(action);
    if (item.accelerator !== null) {
      description.setAttributeValue("accel", GLib.Variant.newString(item.accelerator));
      const activate = (): boolean => {
        const { enabled } = action;
        if (enabled) action.activate(null);
        return enabled;
      };
      host.addDeinitHandler(attachAccelerator(host.gtk, item.accelerator, activate));
    }
    return description;
  };

  const append = (model: Gio.Menu, entry: Menu | MenuItem): void => {
    const description =
      entry instanceof Menu ? Gio.MenuItem.newSubmenu(null, modelOf(entry.entries)) : describeItem(entry);
    const position = model.getNItems();
    description.setLabel(entry.label.get());
    model.appendItem(description);
    // A model's items cannot change, so the one with the old label is replaced.
    entry.label.addChangeListener((label) => {
      description.setLabel(label);
      model.remove(position);
      model.insertItem(position, description);
    });
  };

  const modelOf = (list: readonly MenuEntry[]): Gio.Menu => {
    const model = new Gio.Menu();
    const hasSections = list.some((entry) => entry instanceof MenuSeparator);
    let section = hasSections ? undefined : model;
    for (const entry of list) {
      if (entry instanceof MenuSeparator) section = undefined;
      else {
        if (!section) model.appendSection(null, (section = new Gio.Menu()));
        append(section, entry);
      }
    }
    return model;
  };

  const model = modelOf(entries);
  host.gtk.insertActionGroup(prefix, actions);
  host.addDeinitHandler(() => {
    deinitEntries(entries);
    host.gtk.insertActionGroup(prefix, null);
  });
  return model;
}
