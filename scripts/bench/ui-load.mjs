// Loading a companion against GtkBuilder from C, and a template instance against GJS.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { beside, compileWithGtk, race, run, runNode } from "../bench-tools.mjs";
import { root } from "../setup/shell.mjs";

/** Rows of a box, four labels and five buttons. Every object has an id, and each row a handler. */
function fileOf(objects) {
  const child = (type, id, inside) =>
    `<child>\n<object class="${type}" id="${id}">\n${inside}\n</object>\n</child>`.replaceAll("\n", "\n    ");
  const cell = (row, index) =>
    child(
      index < 4 ? "GtkLabel" : "GtkButton",
      `cell_${row}_${index}`,
      `<property name="label">Cell ${index}</property>\n<property name="margin-top">2</property>` +
        (index === 8 ? '\n<signal name="clicked" handler="on_clicked"/>' : ""),
    );
  const cells = (row) => Array.from({ length: 9 }, (_, index) => cell(row, index)).join("\n");
  const rows = Array.from({ length: objects / 10 }, (_, row) => child("GtkBox", `row_${row}`, cells(row)));
  return `<interface>\n<object class="GtkBox" id="root">\n${rows.join("\n")}\n</object>\n</interface>\n`;
}

function row(name, unit, { girder, ...peers }, target) {
  const [[peer, time]] = Object.entries(peers);
  const scale = unit === "ms" ? 1000 : 1;
  return { name, unit, values: { girder: girder / scale, [peer]: time / scale }, ratio: girder / time, target };
}

function loadRows(folder, program, objects, rounds) {
  const file = join(folder, `objects-${objects}.ui`);
  writeFileSync(file, fileOf(objects));
  runNode("dist/cli.js", "ui", file);
  writeFileSync(`${file}.js`, transformSync(readFileSync(`${file}.ts`, "utf8"), { loader: "ts" }).code);
  const { first, median } = race({
    girder: () => runNode(beside("ui-load/load.mjs"), `${file}.js`, rounds),
    C: () => run(program, file, rounds),
  });
  const name = `Load ${objects.toLocaleString("en")} objects`;
  return [row(name, "ms", median, 1.2), row(`${name}, the first time`, "ms", first, 1.5)];
}

export default async function measure() {
  // Inside the checkout, where a companion finds "girder-gtk".
  mkdirSync(join(root, "build"), { recursive: true });
  const folder = mkdtempSync(join(root, "build/ui-load-"));
  try {
    const program = compileWithGtk(beside("ui-load/load.c"));
    const { median } = race({
      girder: () => runNode(beside("ui-load/template.mjs"), beside("ui-load/row.ui")),
      GJS: () => run("gjs", beside("ui-load/template.gjs"), beside("ui-load/row.ui")),
    });
    return [
      ...loadRows(folder, program, 1000, "11"),
      ...loadRows(folder, program, 10_000, "3"),
      row("Template instance", "µs", median, 1),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
