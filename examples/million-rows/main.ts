import { Window, runEventLoop } from "girder-gtk";
import { browser } from "./browser.js";
import { makeParcels } from "./parcels.js";

const window = new Window({ title: "Parcels", preferredSize: { width: 680, height: 540 } });
const isWide = window.breakpoint({ maxWidth: 480 }).map((narrow) => !narrow);
window.set(browser(makeParcels(1_000_000), isWide)).show();
await runEventLoop();
