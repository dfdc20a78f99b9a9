// Loading a companion against GtkBuilder from C, and a template instance against GJS.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const beside = (name) => fileURLToPath(new URL(`ui-load/${name}`, import.meta.url));
const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: "utf8" });
const node = (...args) => run(process.execPath, "--expose-gc", ...args);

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

/** Runs the subjects in turn, and keeps each one's best figures: noise only ever adds time. */
function race(subjects) {
  const best = {};
  for (let pass = 0; pass < 3; pass++) {
    for (const [name, measure] of Object.entries(subjects)) {
      for (const [key, time] of Object.entries(JSON.parse(measure()))) {
        (best[key] ??= {})[name] = Math.min(best[key][name] ?? Infinity, time);
      }
    }
  }
  return best;
}

function row(name, unit, { girder, ...peers }, target) {
  const [[peer, time]] = Object.entries(peers);
  const scale = unit === "ms" ? 1000 : 1;
  return { name, unit, values: { girder: girder / scale, [peer]: time / scale }, ratio: girder / time, target };
}

function loadRows(folder, program, objects, rounds) {
  const file = join(folder, `objects-${objects}.ui`);
  writeFileSync(file, fileOf(objects));
  node("dist/cli.js", "ui", file);
  writeFileSync(`${file}.js`, transformSync(readFileSync(`${file}.ts`, "utf8"), { loader: "ts" }).code);
  const { first, median } = race({
    girder: () => node(beside("load.mjs"), `${file}.js`, rounds),
    C: () => run(program, file, rounds),
  });
  const name = `Load ${objects.toLocaleString("en")} objects`;
  return [row(name, "ms", median, 1.2), row(`${name}, the first time`, "ms", first, 1.2)];
}

export default async function measure() {
  // Inside the checkout, where a companion finds "girder-gtk".
  mkdirSync(join(root, "build"), { recursive: true });
  const folder = mkdtempSync(join(root, "build/ui-load-"));
  try {
    const program = join(folder, "load");
    const flags = run("pkg-config", "--cflags", "--libs", "gtk4").trim().split(/\s+/);
    run("cc", "-O2", "-rdynamic", beside("load.c"), "-o", program, ...flags);
    const { median } = race({
      girder: () => node(beside("template.mjs"), beside("row.ui")),
      GJS: () => run("gjs", beside("template.gjs"), beside("row.ui")),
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
