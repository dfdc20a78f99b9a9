import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { onTestFinished } from "vitest";
import { addonPath } from "../../../src/package-root.js";
import { collect, countAlive } from "../support.js";

export interface AuditLine {
  readonly type: string;
  readonly wrapper?: object;
  readonly references: number;
  readonly explained: number;
  readonly owners: string;
}

const addon: { audit(object: object): AuditLine[] } = createRequire(import.meta.url)(addonPath());

/** The object and all that its rows say it owns, each with its real references and those that the rows explain. */
export const audit = (object: object): AuditLine[] => addon.audit(object);

/** Where rows claim more references than there are. */
export function overcounted(object: object): string[] {
  const lines = audit(object).filter(({ references, explained }) => explained > references);
  return lines.map(
    ({ type, references, explained, owners }) => `${type} has ${references}, and ${owners} claim ${explained}`,
  );
}

export const hasNewerLibraries = Adw.MINOR_VERSION >= 7;

/** An instance of a class that the installed types may lack. */
export const newer = (name: string, props?: object) => new (Reflect.get(Adw, name))(props);

/** How many are left once animations have had time to end. */
export async function survivors(references: readonly WeakRef<object>[], patience = 3000): Promise<number> {
  const deadline = Date.now() + patience;
  do await collect(3);
  while (countAlive(references) > 0 && Date.now() < deadline && (await sleep(30, true)));
  return countAlive(references);
}

export async function painted(window: Gtk.Window): Promise<void> {
  window.present();
  await new Promise<void>((resolve) => window.getFrameClock()!.once("after-paint", () => resolve()));
}

/** A window that stays open for the running test. */
export function openWindow<Made extends Gtk.Window>(window: Made): Made {
  window.present();
  onTestFinished(() => window.destroy());
  return window;
}

/** Uses freed memory again. */
export async function churn(): Promise<unknown> {
  await collect();
  return Array.from({ length: 300 }, (_, index) => [
    new Gtk.Label({ label: "z".repeat(index) }),
    Gtk.Bitset.newRange(index, 2),
  ]);
}
