import { Window, runEventLoop } from "girder-gtk";
import { mixer } from "./mixer.js";

new Window({ title: "Tone", preferredSize: { width: 480, height: 260 } }).set(mixer()).show();
await runEventLoop();
