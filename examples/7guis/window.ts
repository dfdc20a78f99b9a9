import { Window, alignment, column, dropdown, margin, navigation, navigationSidebar, row, when } from "girder-gtk";
import { counter } from "../counter/counter.js";
import { cells } from "./cells/cells.js";
import { circleDrawer } from "./circle-drawer.js";
import { crud } from "./crud.js";
import { flightBooker } from "./flight-booker.js";
import { temperatureConverter } from "./temperature-converter.js";
import { timer } from "./timer.js";

/** The tasks beside a sidebar, or on a phone under a dropdown. */
export function tasksWindow(): Window {
  const tasks = {
    Counter: alignment(counter()),
    "Temperature Converter": temperatureConverter(),
    "Flight Booker": flightBooker(),
    // A function makes its page anew on each visit.
    Timer: () => timer(),
    CRUD: crud(),
    "Circle Drawer": circleDrawer(),
    Cells: cells(),
  };
  const pages = navigation(tasks);
  const window = new Window({ title: "7GUIs", preferredSize: { width: 820, height: 460 } });
  const narrow = window.breakpoint({ maxWidth: 600 });
  const picker = () => dropdown({ values: Object.keys(tasks), selectedValue: pages.routeName, accessibleName: "Task" });
  const sidebar = navigationSidebar(pages, { visible: narrow.map((is) => !is) });
  return window.set(column([when(narrow, () => margin(6, picker())), row({ spacing: 0 }, [sidebar, pages])]));
}
