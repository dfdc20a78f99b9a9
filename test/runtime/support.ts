import { setTimeout as sleep } from "node:timers/promises";
import GLib from "girder-gtk/gi/GLib";
import { onHandlerError } from "girder-gtk/runtime";
import { onTestFinished } from "vitest";

/** Collects garbage. An object goes a turn after its wrapper, and its children in the round after that. */
export async function collect(rounds = 4) {
  for (let round = 0; round < rounds; round++) {
    await new Promise<void>((resolve) => GLib.idleAdd(GLib.PRIORITY_LOW, () => (resolve(), false)));
    await sleep(1);
    globalThis.gc!();
  }
  await sleep(5);
}

export const countAlive = (references: readonly WeakRef<object>[]) => references.filter((one) => one.deref()).length;

/** The errors that handlers throw during the running test. */
export function handlerErrors(): Error[] {
  const errors: Error[] = [];
  onTestFinished(onHandlerError((error) => errors.push(error as Error)));
  return errors;
}

export function thrownBy(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Nothing was thrown");
}

/** `TypeError: Gtk.Label.label must be ...` */
export const faultOf = (action: () => unknown) => String(thrownBy(action));

/** The imports for a script that `runScript` runs. */
export const importing = (...namespaces: string[]) =>
  namespaces.map((name) => `import ${name} from "girder-gtk/gi/${name}";\n`).join("");
