import { DataWrapper, Window, alignment, button, column, label, textField } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";

export function mainWindow(application: Adw.Application | null = null): Window {
  // A wrapper is bound to each property that it is given to: the field sets `name`, and the label shows `greeting`.
  const name = DataWrapper.of("");
  const greeting = DataWrapper.of("Welcome");
  const greet = (): void => greeting.set(`Hello, ${name.get().trim() || "World"}!`);

  const window = new Window({ application, title: "{{title}}", preferredSize: { width: 480, height: 360 } });
  window.gtk.setTitlebar(new Adw.HeaderBar());
  window.set(
    alignment(
      {},
      column({ spacing: 18 }, [
        label({ text: greeting, textAlign: "center", cssClasses: ["title-1", "greeting"] }),
        textField({ text: name, placeholder: "Your name", accessibleName: "Your name", onSubmit: greet }),
        button({ label: "Greet", halign: "center", cssClasses: ["pill", "suggested-action"], onClick: greet }),
      ]),
    ),
  );
  return window;
}
