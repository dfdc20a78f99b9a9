import { bindFunction } from "../../members/callables.js";
import type { Extension, Namespace } from "../../types/extension.js";
import { runBlocking, runsInBackground, waitForEvent } from "../../loop/blocking.js";
import { holdEventLoop } from "../../loop/main-loop.js";
import { defineMembers } from "../../members/define.js";
import { addressOf } from "../../host/wrappers.js";

interface MainLoop {
  quit(): void;
  isRunning(): boolean;
  getContext(): object;
  runAsync(): Promise<void>;
}

/** What ends each `runAsync()`, by the loop's address: a loop may have several wrappers. */
const awaited = new Map<number, (() => void)[]>();

function decorateMainLoop(prototype: MainLoop, defaultContext: () => object): void {
  const { quit, isRunning } = prototype;
  const usesDefaultContext = (loop: MainLoop): boolean => addressOf(loop.getContext()) === addressOf(defaultContext());
  const runInC = (loop: MainLoop): unknown =>
    bindFunction("GLib", "GLib.MainLoop.run", {
      c: "g_main_loop_run",
      params: [{ name: "this", type: "GLib.MainLoop" }],
    })(loop);
  defineMembers<MainLoop>(prototype, {
    run(): void {
      if (!usesDefaultContext(this)) runInC(this);
      else if (runsInBackground()) void this.runAsync();
      else runBlocking("GLib.MainLoop.run", () => runInC(this));
    },
    // The default context runs all the time, so there is only the quit to wait for.
    async runAsync(): Promise<void> {
      if (!usesDefaultContext(this)) throw new Error("GLib.MainLoop.runAsync works on the default main context only");
      const release = holdEventLoop();
      const address = addressOf(this);
      await new Promise<void>((resolve) => awaited.set(address, [...(awaited.get(address) ?? []), resolve]));
      release();
    },
    quit(): void {
      quit.call(this);
      for (const resolve of awaited.get(addressOf(this)) ?? []) resolve();
      awaited.delete(addressOf(this));
    },
    isRunning(): boolean {
      return isRunning.call(this) || awaited.has(addressOf(this));
    },
  });
}

interface MainContext {
  iteration(mayBlock: unknown): boolean;
}

function decorateMainContext(prototype: MainContext, defaultContext: () => object): void {
  const { iteration } = prototype;
  defineMembers<MainContext>(prototype, {
    iteration(mayBlock: unknown): boolean {
      const waits = mayBlock === true && addressOf(this) === addressOf(defaultContext());
      return waits ? waitForEvent("GLib.MainContext.iteration") : iteration.call(this, mayBlock);
    },
  });
}

const defaultContextOf = (glib: Namespace) => (): object => (glib.MainContext as { default(): object }).default();

export default {
  namespace: "GLib",
  decorate: {
    MainLoop: (cls, glib) => decorateMainLoop(cls.prototype as MainLoop, defaultContextOf(glib)),
    MainContext: (cls, glib) => decorateMainContext(cls.prototype as MainContext, defaultContextOf(glib)),
  },
} satisfies Extension;
