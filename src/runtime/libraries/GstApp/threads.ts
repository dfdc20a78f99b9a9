import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";
import { FOREVER, waitInSlices } from "../Gst/waiting.js";

interface AppSink {
  /** Also true while the sink is stopped. */
  isEos(): boolean;
  tryPullSample(timeout: bigint): unknown;
  tryPullPreroll(timeout: bigint): unknown;
}

function decorateAppSink(prototype: AppSink): void {
  for (const name of ["tryPullSample", "tryPullPreroll"])
    waitInSlices(prototype, name, (sample, sink: AppSink) => !sample && !sink.isEos());
  defineMembers<AppSink>(prototype, {
    pullSample(): unknown {
      return this.tryPullSample(FOREVER);
    },
    pullPreroll(): unknown {
      return this.tryPullPreroll(FOREVER);
    },
  });
}

export default {
  namespace: "GstApp",
  decorate: { AppSink: (cls) => decorateAppSink(cls.prototype as AppSink) },
} satisfies Extension;
