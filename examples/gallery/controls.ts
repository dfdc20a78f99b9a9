import {
  DataWrapper,
  Easings,
  button,
  checkBox,
  component,
  dropdown,
  expanded,
  format,
  grid,
  label,
  row,
  scrollable,
  slider,
  spacing,
  textArea,
  textField,
  type Component,
} from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { card } from "./card.js";

export function formCard(): Component {
  const name = DataWrapper.of("Ada");
  const greeting = DataWrapper.of("Hello");
  const notes = textArea({ text: "Every field is bound.\nType, and the rest follows.", accessibleName: "Notes" });
  return card("Text", "label · textField · textArea · dropdown", [
    grid({ columns: ["auto", "1fr"], spacing: 8 }, [
      label("Name"),
      textField({ text: name, placeholder: "Your name", accessibleName: "Name" }),
      label("Greeting"),
      dropdown({ values: ["Hello", "Bonjour", "Hej", "Olá"], selectedValue: greeting, accessibleName: "Greeting" }),
    ]),
    scrollable(notes, { hasFrame: true }),
    label({ text: format`${greeting}, ${name}!`, ellipsize: "end", cssClasses: ["title-3"] }),
  ]);
}

export function controlsCard(level: DataWrapper<number>): Component {
  const enabled = DataWrapper.of(true);
  const glideTo = (target: number) => () => level.animate(Easings.InOut, target, 600);
  return card("Controls", "button · checkBox · slider · component", [
    row([
      checkBox({ label: "Enabled", checked: enabled }),
      spacing(),
      component(Gtk.Switch, { active: enabled, valign: "center", accessibleName: "Enabled" }),
    ]),
    row([
      expanded(slider({ value: level, enabled, accessibleName: "Level" })),
      label({ text: level.map((value) => `${Math.round(value)}%`), textAlign: "end", widthRequest: 44 }),
    ]),
    component(Gtk.LevelBar, { value: level.map((value) => value / 100), accessibleName: "Level" }),
    spacing(),
    row({ expand: true, spacing: 8, enabled }, [
      button({ label: "Empty", icon: "edit-clear-symbolic", onClick: glideTo(0) }),
      button({ label: "Fill", cssClasses: ["suggested-action"], onClick: glideTo(100) }),
    ]),
  ]);
}
