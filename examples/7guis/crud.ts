import { DataWrapper, ListWrapper, button, column, columnList, grid, label, margin, row, textField } from "girder-gtk";
import type { Component } from "girder-gtk";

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
  const people = DataWrapper.of(SAMPLE);
  const [prefix, name, surname] = [DataWrapper.of(""), DataWrapper.of(""), DataWrapper.of("")];

  const shown = ListWrapper.of(SAMPLE);
  DataWrapper.derived([people, prefix], (people, prefix) =>
    people.filter((person) => person.surname.toLowerCase().startsWith(prefix.toLowerCase())),
  ).addChangeListener((matches) => shown.replaceAll(matches));

  const selectedIndex = DataWrapper.of(-1);
  const selected = (): Person => shown.get(selectedIndex.get());
  selectedIndex.addChangeListener((index) => {
    if (index < 0) return;
    name.set(selected().name);
    surname.set(selected().surname);
  });

  const entered = (): Person => ({ name: name.get(), surname: surname.get() });
  const create = (): void => people.update((all) => [...all, entered()]);
  const update = (): void => people.update((all) => all.with(all.indexOf(selected()), entered()));
  const remove = (): void => people.update((all) => all.filter((person) => person !== selected()));
  const hasSelection = selectedIndex.map((index) => index >= 0);

  const personRow = (person: Person): Component => margin(6, label({ text: `${person.surname}, ${person.name}` }));
  return margin(
    18,
    column({ spacing: 12 }, [
      row({ spacing: 18 }, [
        column({ spacing: 12 }, [
          textField({ text: prefix, placeholder: "Filter by surname" }),
          columnList(shown, personRow, { selectedIndex, hasFrame: true, widthRequest: 220, heightRequest: 160 }),
        ]),
        grid({ columns: ["auto", "auto"], spacing: 12, valign: "start" }, [
          label({ text: "Name" }),
          textField({ text: name, accessibleName: "Name" }),
          label({ text: "Surname" }),
          textField({ text: surname, accessibleName: "Surname" }),
        ]),
      ]),
      row({ spacing: 6 }, [
        button({ label: "Create", onClick: create }),
        button({ label: "Update", enabled: hasSelection, onClick: update }),
        button({ label: "Delete", enabled: hasSelection, onClick: remove, cssClasses: ["destructive-action"] }),
      ]),
    ]),
  );
}
