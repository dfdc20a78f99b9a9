/* GStreamer calls most handlers on its streaming threads. */
import { addon } from "../../host/addon.js";
import type { Extension, Namespace } from "../../types/extension.js";
import { typeId } from "../../types/signatures.js";
import { waitInSlices } from "./waiting.js";

const memberOf = (gst: Namespace, enumeration: string, name: string): number =>
  (gst[enumeration] as Record<string, number>)[name] as number;

export default {
  namespace: "Gst",
  decorate: {
    Element({ prototype }, gst) {
      const pending = memberOf(gst, "StateChangeReturn", "ASYNC");
      waitInSlices(prototype, "getState", ([result]: number[]) => result === pending);
    },
    // A zero would drop what the callback was shown.
    Pad: (_, gst) => addon.setSafeAnswer(typeId("Gst.PadProbeReturn"), memberOf(gst, "PadProbeReturn", "OK")),
    Bus({ prototype }, gst) {
      addon.setSafeAnswer(typeId("Gst.BusSyncReply"), memberOf(gst, "BusSyncReply", "PASS"));
      for (const name of ["timedPop", "timedPopFiltered"]) waitInSlices(prototype, name, (message) => !message);
    },
  },
} satisfies Extension;
