import { Window, runEventLoop } from "girder-gtk";
import { rainfall } from "./rainfall.js";

new Window({ title: "Rainfall", preferredSize: { width: 608, height: 400 } }).set(rainfall()).show();
await runEventLoop();
