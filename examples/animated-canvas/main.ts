import { Window, runEventLoop } from "girder-gtk";
import { rainfall } from "./rainfall.js";

new Window({ title: "Rainfall" }).set(rainfall()).show();
await runEventLoop();
