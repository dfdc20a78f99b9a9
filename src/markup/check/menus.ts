import { leaf, type TagShape, TRANSLATION } from "../../../gir/markup.js";

let menu: TagShape | undefined;

export function menuShape(): TagShape {
  if (menu) return menu;
  const inMenu: Record<string, TagShape> = {};
  const inItem = {
    attribute: leaf(["name"], ["type", ...TRANSLATION]),
    link: { required: ["name"], optional: ["id"], children: inMenu },
  };
  const inSubmenu: Record<string, TagShape> = { ...inItem };
  const submenu = { optional: ["id"], children: inSubmenu };
  Object.assign(inMenu, { item: { children: inItem }, section: submenu, submenu });
  Object.assign(inSubmenu, inMenu);
  return (menu = { optional: ["id"], children: inMenu });
}
