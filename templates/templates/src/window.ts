import Adw from "girder-gtk/gi/Adw";
import { _ } from "girder-gtk/i18n";
import { register, subclass } from "girder-gtk/object";
import { settings } from "./app.js";
// `girder ui` writes this module from window.ui. It types `this.ui`, and says which handlers the class needs.
import template from "./window.ui.js";

export class MainWindow extends subclass(Adw.ApplicationWindow, { template }) {
  constructor(properties: { application?: Adw.Application } = {}) {
    super(properties);
    settings.bind("name", this.ui.name_entry, "text");
  }

  on_greet(): void {
    const name = this.ui.name_entry.text.trim() || _("World");
    this.ui.greeting.label = _("Hello, {name}!", { name });
  }
}
register(MainWindow);
