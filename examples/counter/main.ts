import { Window, runEventLoop } from "girder-gtk";
import { counter } from "./counter.js";

new Window({ title: "Counter" }).set(counter()).show();
await runEventLoop();
