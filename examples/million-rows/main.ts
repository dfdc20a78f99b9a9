import { Window, runEventLoop } from "girder-gtk";
import { browser } from "./browser.js";
import { makeParcels } from "./parcels.js";

new Window({ title: "Parcels", preferredSize: { width: 680, height: 540 } })
  .set(browser(makeParcels(1_000_000)))
  .show();
await runEventLoop();
