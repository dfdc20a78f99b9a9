// The seven tasks of the 7GUIs benchmark, one on each page. Run it with `npx girder dev examples/7guis/main.ts`.
import { runEventLoop } from "girder-gtk";
import { tasksWindow } from "./window.js";

tasksWindow().show();
await runEventLoop();
