import {
  ListWrapper,
  checkBox,
  columnList,
  DataWrapper,
  expanded,
  margin,
  row,
  table,
  type Component,
} from "girder-gtk";
import { card } from "./card.js";

export function listsCard(): Component {
  const steps = ["Survey", "Design", "Order", "Weld", "Paint", "Open"];
  const tasks = ListWrapper.of(steps.map((title, index) => ({ title, done: DataWrapper.of(index < 3) })));
  const beams = ListWrapper.of(
    Array.from({ length: 10_000 }, (_, index) => ({ id: index + 1, span: 3 + ((index * 7) % 23) })),
  );
  const list = columnList(tasks, ({ title, done }) => margin(3, checkBox({ label: title, checked: done })), {
    hasFrame: true,
    hexpand: false,
    widthRequest: 120,
    accessibleName: "Tasks",
  });
  const view = table(
    beams,
    [
      { title: "Beam", value: "id" },
      { title: "Span", value: "span", text: ({ span }) => `${span} m`, align: "end" },
    ],
    { hasFrame: true, accessibleName: "Beams" },
  );
  return card("Lists", "columnList · table", [expanded(row({ spacing: 10 }, [list, view]))]);
}
