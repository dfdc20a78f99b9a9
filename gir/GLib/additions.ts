import type { Addition } from "../addition.js";
import { VARIANT_ADDITIONS } from "./variant.js";

export const additions: readonly Addition[] = [
  {
    symbol: "GLib.MainLoop",
    members: {
      run: "/** Runs the loop until `quit` is called. In an ES module, use `runAsync`. */\nrun(): void;",
      runAsync: "/** Resolves when `quit` is called. Node's event loop runs meanwhile. */\nrunAsync(): Promise<void>;",
    },
  },
  ...VARIANT_ADDITIONS,
  { symbol: "GLib.Bytes", members: { toArray: "/** A copy of the bytes. */\ntoArray(): Uint8Array;" } },
];
