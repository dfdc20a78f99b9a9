import { ListWrapper, alert, button, dialog, each, label, margin, openFile, row, searchField } from "girder-gtk";
import { expanded, grid, statusPage, toast, when, type Component } from "girder-gtk";
import { card } from "./card.js";

const FRUIT = ["Apple", "Cherry", "Fig", "Grape", "Lemon", "Mango", "Peach", "Pear", "Plum"];

export function structureCard(): Component {
  const [fruit, search] = [ListWrapper.of(FRUIT), searchField({ placeholder: "Fruit" })];
  const shown = fruit.filter([search.text], (name, text) => name.toLowerCase().includes(text.toLowerCase()));
  const chip = (name: string): Component => label(name, { cssClasses: ["gallery-chip"] }).setDragSource(() => name);
  const basket = label("Drag a fruit here to eat it", { textAlign: "center", cssClasses: ["gallery-basket"] });
  basket.addDropHandler("text", (_basket, name) => fruit.removeItem(name));
  return card("Structure", "when · each · searchField", [
    search,
    row({ wrapping: true }, [
      when(
        shown.length,
        () => each(shown, chip),
        () => label("No such fruit"),
      ),
    ]),
    expanded(basket),
  ]);
}

export function askingCard(): Component {
  const greet = (from: Component): void =>
    toast(from, { title: "Hello", action: { label: "Again", onClick: () => greet(from) } });
  const ask = async (from: Component) =>
    toast(
      from,
      await alert(from, { heading: "Tea?", responses: { No: "_No", Yes: { label: "_Yes", style: "suggested" } } }),
    );
  const show = (from: Component) =>
    dialog(from, { title: "A Dialog" }, (close) =>
      margin(
        18,
        button("Done", () => close()),
      ),
    );
  const choose = async (from: Component) => toast(from, (await openFile(from))?.getBasename() ?? "No file");
  return card("Asking", "statusPage · alert · dialog · toast", [
    statusPage({ title: "Nothing Here", description: "A status page stands in for an empty view" }),
    grid({ columns: ["1fr", "1fr"] }, [
      button("Alert", ask),
      button("Dialog", show),
      button("Toast", greet),
      button("File", choose),
    ]),
  ]);
}
