import { DataWrapper, ListWrapper, button, column, columnList, formField, label, margin, row } from "girder-gtk";
import { textField, type Component } from "girder-gtk";

interface Person {
  readonly name: string;
  readonly surname: string;
}

const SAMPLE: readonly Person[] = [
  { name: "Ada", surname: "Lovelace" },
  { name: "Alan", surname: "Turing" },
  { name: "Barbara", surname: "Liskov" },
];

export function crud(): Component {
  const people = ListWrapper.of(SAMPLE);
  const [prefix, name, surname] = [DataWrapper.of(""), DataWrapper.of(""), DataWrapper.of("")];
  const shown = people.filter([prefix], ({ surname }, start) => surname.toLowerCase().startsWith(start.toLowerCase()));

  const list = columnList(shown, (person) => margin(6, label(`${person.surname}, ${person.name}`)), { hasFrame: true });
  list.selectedItem.addChangeListener((person) => {
    if (!person) return;
    name.set(person.name);
    surname.set(person.surname);
  });
  const entered = (): Person => ({ name: name.get(), surname: surname.get() });
  const selected = (): number => people.indexOf(shown.get(list.selectedIndex.get()));
  const enabled = list.selectedItem.map(Boolean);

  return margin(
    18,
    column({ spacing: 12 }, [
      textField({ text: prefix, placeholder: "Filter by surname" }),
      list,
      row({ spacing: 12, expand: true }, [
        formField("Name", textField({ text: name })),
        formField("Surname", textField({ text: surname })),
      ]),
      row({ spacing: 6 }, [
        button("Create", () => people.append(entered())),
        button("Update", () => people.set(selected(), entered()), { enabled }),
        button("Delete", () => people.remove(selected()), { enabled, cssClasses: ["destructive-action"] }),
      ]),
    ]),
  );
}
