import { Window, runEventLoop } from "girder-gtk";
import { mixer } from "./mixer.js";

new Window({ title: "Tone" }).set(mixer()).show();
await runEventLoop();
