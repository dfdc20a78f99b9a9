import { DataWrapper, Window, alignment, button, column, label, textField } from "girder-gtk";
import { keepState } from "girder-gtk/app";
import Adw from "girder-gtk/gi/Adw";
import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { _ } from "girder-gtk/i18n";
import { settings } from "./app.js";

export function mainWindow(application: Adw.Application | null = null): Window {
  // A wrapper is bound to each property that it is given to: the field sets `name`, and the label shows `greeting`.
  const name = settings.wrapper("name");
  // Under `npm run dev`, the greeting outlasts a reload.
  const greeting = keepState("greeting", DataWrapper.of(_("Welcome")));
  const greet = (): void => greeting.set(_("Hello, {name}!", { name: name.get().trim() || _("World") }));

  const window = new Window({ application, title: _("{{title}}"), preferredSize: { width: 480, height: 360 } });
  window.gtk.setTitlebar(titleBar());
  window.set(
    alignment(
      {},
      column({ spacing: 18 }, [
        label({ text: greeting, wrap: true, textAlign: "center", cssClasses: ["title-1", "greeting"] }),
        textField({ text: name, placeholder: _("Your name"), accessibleName: _("Your name"), onSubmit: greet }),
        button({ label: _("Greet"), halign: "center", cssClasses: ["pill", "suggested-action"], onClick: greet }),
      ]),
    ),
  );
  return window;
}

function titleBar(): Adw.HeaderBar {
  const menuModel = new Gio.Menu();
  menuModel.append(_("_About {{title}}"), "app.about");
  menuModel.append(_("_Quit"), "app.quit");
  const bar = new Adw.HeaderBar();
  bar.packEnd(
    new Gtk.MenuButton({ iconName: "open-menu-symbolic", tooltipText: _("Main Menu"), menuModel, primary: true }),
  );
  return bar;
}
