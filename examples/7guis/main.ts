// The seven tasks of the 7GUIs benchmark, one on each page. Run it with `npx girder dev examples/7guis/main.ts`.
import { Window, alignment, expanded, navigation, navigationSidebar, row, runEventLoop } from "girder-gtk";
import { cells } from "./cells/cells.js";
import { circleDrawer } from "./circle-drawer.js";
import { counter } from "../counter/counter.js";
import { crud } from "./crud.js";
import { flightBooker } from "./flight-booker.js";
import { temperatureConverter } from "./temperature-converter.js";
import { timer } from "./timer.js";

const pages = navigation(
  {},
  {
    Counter: alignment({}, counter()),
    "Temperature Converter": temperatureConverter(),
    "Flight Booker": flightBooker(),
    // A function makes its page anew on each visit.
    Timer: () => timer(),
    CRUD: crud(),
    "Circle Drawer": circleDrawer(),
    Cells: cells(),
  },
);

new Window({ title: "7GUIs", preferredSize: { width: 820, height: 460 } })
  .set(row({ spacing: 0 }, [navigationSidebar(pages), expanded(pages)]))
  .show();
await runEventLoop();
