import Adw from "girder-gtk/gi/Adw";
import { register, subclass } from "girder-gtk/object";
// `girder ui` writes this module from window.ui. It types `this.ui`, and says which handlers the class needs.
import template from "./window.ui.js";

export class MainWindow extends subclass(Adw.ApplicationWindow, { template }) {
  on_greet(): void {
    const name = this.ui.name_entry.text.trim() || "World";
    this.ui.greeting.label = `Hello, ${name}!`;
  }
}
register(MainWindow);
