import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CustomWidget, column, component, label, rect, stack, textField } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { run, tempFolder } from "../support/index.js";
import { boundsOf, painted, show } from "./support.js";

const PYTHON = "/usr/bin/python3";
const fixture = (name: string): string => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

test("a screen reader hears the app's name, and every component's", async ({ skip }) => {
  const hasBus = existsSync("/usr/share/dbus-1/services/org.a11y.Bus.service") && existsSync(PYTHON);
  skip(!hasBus || (await run(PYTHON, ["-c", "import pyatspi"])).status !== 0, "AT-SPI or pyatspi is not installed");
  skip(Boolean(process.env.ASAN_OPTIONS), "the bus's daemons hang under AddressSanitizer");
  // A display and a session bus of its own, so that no desktop's screen reader is involved.
  const env = {
    GTK_A11Y: "atspi",
    XDG_RUNTIME_DIR: tempFolder(),
    AT_SPI_BUS_ADDRESS: undefined,
    NO_AT_BRIDGE: undefined,
  };
  const reader = [PYTHON, fixture("screen-reader.py"), process.execPath, fixture("ledger.mjs")];
  const { stdout, stderr } = await run("xvfb-run", ["-a", "dbus-run-session", "--", ...reader], { env });
  const json = /^\[.*\]$/m.exec(stdout)?.[0] ?? expect.fail(stdout + stderr);
  const nodes = JSON.parse(json) as { role: string; name: string; description: string; invalid: boolean }[];
  expect(nodes[0]).toMatchObject({ role: "application", name: "ledger" });
  const names = nodes.filter(({ role, name }) => role !== "label" && /^An? /.test(name)).map(({ name }) => name);
  expect([...new Set(names)].join()).toBe(
    "A dial,An orbit,A swatch,A chart,A row,A grid,An overlay,A late name,A table,A title,An amount,A day,A kind,A switch",
  );
  expect(nodes).toContainEqual({ role: "text", name: "A title", description: "Too short", invalid: true });
});

test("a name gives a component a role that can have one, also once it shows, and disturbs nothing", async () => {
  const [field, roleless] = [textField(), { accessibleRole: "presentation" } as const];
  const [cell, top] = [column(roleless, [field]), rect({ ...roleless, preferredSize: { width: 50, height: 90 } })];
  const cells = new Gtk.Grid();
  cells.attach(label("First").gtk, 0, 0, 1, 1);
  cells.attach(cell.gtk, 1, 1, 1, 1);
  const all = [cell, top, new CustomWidget(), component(Gtk.Box)];
  const window = await show(column([cells, stack([label(), top]), ...all.slice(2)]));
  field.gtk.grabFocus();
  const before = [all.map(boundsOf), window.gtk.getFocus()];
  for (const one of all) one.accessibleName.set("Named");
  await painted(window);
  const { GENERIC, PRESENTATION } = Gtk.AccessibleRole;
  expect(all.filter(({ gtk }) => [GENERIC, PRESENTATION].includes(gtk.getAccessibleRole()))).toHaveLength(0);
  expect([all.map(boundsOf), window.gtk.getFocus()]).toEqual(before);
});
