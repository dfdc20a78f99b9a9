/* What an application's `run` and `runAsync` pass when they are given no arguments. */
import type { AnyFunction } from "../../host/addon.js";
import { defineMethod } from "../../members/define.js";
import { isOverridden } from "../../members/virtuals.js";

const HANDLES_OPEN = 1 << 2;
export const HANDLES_COMMAND_LINE = 1 << 3;
const OPTION_METHODS = ["addMainOption", "addMainOptionEntries", "addOptionGroup"];

/** GLib does not tell which applications have options. */
const withOptions = new WeakSet<object>();

export function watchOptions(prototype: object): void {
  for (const name of OPTION_METHODS) {
    const add = Reflect.get(prototype, name) as AnyFunction | undefined;
    if (!add) continue;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): void {
      add.apply(this, args);
      withOptions.add(this);
    });
  }
}

/** The program's name and its arguments. Code that Node got with `--eval` has no file to be named after. */
function processArguments(): string[] {
  const isEvaluated = process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
  return process.argv.slice(isEvaluated ? 0 : 1);
}

/** Any other application would refuse to start when it is given an argument, so it gets none. */
export function defaultArguments(application: { readonly flags: number }): string[] {
  const readsThem =
    application.flags & (HANDLES_OPEN | HANDLES_COMMAND_LINE) ||
    withOptions.has(application) ||
    isOverridden(application, "localCommandLine");
  return readsThem ? processArguments() : [];
}
