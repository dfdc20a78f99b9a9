import type Gio from "girder-gtk/gi/Gio";
import { type Checks, fails, type Fault, library, type Site } from "../../checks/check.js";
import { describe } from "../../errors/describe.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { dashed } from "../../names.js";
import { bindingTo } from "../GObject/rules.js";
import { settingsChecks } from "./rules-settings.js";

const MENU_LINKS = ["section", "submenu"];

/** How many descriptors each cancellable has given out. */
const descriptors = new WeakMap<object, number>();

const gio = (): typeof Gio => library("Gio");

function menuIndex(menu: Gio.MenuModel, index: number): Fault {
  return (index < 0 || index >= menu.getNItems()) && `there is no item ${index} in a menu of ${menu.getNItems()}`;
}

function leadsTo(menu: Gio.MenuModel | null, goal: Gio.MenuModel): boolean {
  if (menu === goal) return true;
  // A menu on the bus would start to fetch its items.
  const count = menu instanceof gio().Menu ? menu.getNItems() : 0;
  for (let index = 0; index < count; index++) {
    if (MENU_LINKS.some((link) => leadsTo(menu!.getItemLink(index, link), goal))) return true;
  }
  return false;
}

function itemSpan(model: Gio.ListModel | Gio.MenuModel, position: number, count: number): Fault {
  const length = model.getNItems();
  if (position >= 0 && count >= 0 && position + count <= length) return false;
  return `${count} items from position ${position} do not fit a model of ${length}`;
}

export const gioChecks = (): Checks => ({
  ...settingsChecks(),
  actionName: (_, name: unknown) =>
    typeof name === "string" &&
    fails(() => gio().Action.parseDetailedName(name)) &&
    `${describe(name)} is not an action's name, such as "app.quit", "win.zoom(2)" or "win.show::all"`,
  actionProperty: (action: { object: object }, name: string) => bindingTo(action.object, name),
  applicationId: (_, id: string) =>
    !gio().Application.idIsValid(id) && `${describe(id)} is not an application's id, such as "org.example.Editor"`,
  registered: (application: Gio.Application) => !application.getIsRegistered() && "the application is not running yet",
  resource: (_, path: string) =>
    fails(() => gio().resourcesGetInfo(path, 0)) && `there is no resource ${describe(path)}`,

  menuIndex,
  indexOfMenu: (_, menu: Gio.MenuModel, index: number) => menuIndex(menu, index),
  menuLink(menu: Gio.Menu, part: Gio.MenuModel | Gio.MenuItem) {
    const links = part instanceof gio().MenuItem ? MENU_LINKS.map((link) => part.getLink(link)) : [part];
    return links.some((link) => leadsTo(link, menu)) && "a menu cannot be put inside itself";
  },

  itemSpan,
  itemsChanged(model: Gio.ListModel, position: number, removed: number, added: number) {
    const { type } = stateOf(model, "");
    // A library's model announces its own changes, so all that is left to say is that items are to be read again.
    const isWrong = removed !== added && type.entry !== undefined;
    return (
      itemSpan(model, position, added) ||
      (isWrong && `a ${type.label} announces its own changes, so "removed" and "added" have to be equal`)
    );
  },

  noteDescriptor: (cancellable: object) => void descriptors.set(cancellable, (descriptors.get(cancellable) ?? 0) + 1),
  holdsDescriptor(cancellable: object) {
    const count = descriptors.get(cancellable);
    if (count) descriptors.set(cancellable, count - 1);
    return !count && "it has given no descriptor that is not released yet";
  },

  wasQueried(this: Site, info: Gio.FileInfo) {
    const attribute = `standard::${dashed(this.member.slice("get".length))}`;
    return !info.hasAttribute(attribute) && `the query did not ask for "${attribute}"`;
  },
});
