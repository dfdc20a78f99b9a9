// `girder ui` on all the Workbench files against one of them, each in a process of its own as a user runs it.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const corpus = join(root, "../shared/corpus/workbench");
const ROUNDS = 5;

function timeCommand(folder, args) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, [join(root, "dist/cli.js"), "ui", ...args], { cwd: folder });
  // An older GTK lacks some of what the files use, so the status may be 1.
  if (!stdout.includes("Checked")) throw new Error(`girder ui failed:\n${stderr}`);
  return performance.now() - start;
}

function measure(name, folder, files, options) {
  const time = (inputs) => {
    if (options.length === 0) for (const file of inputs) rmSync(join(folder, `${file}.ts`), { force: true });
    return timeCommand(folder, [...inputs, ...options]);
  };
  const rounds = Array.from({ length: ROUNDS }, () => [time(["button.ui"]), time(files)]);
  const [one, all] = [0, 1].map((index) => Math.min(...rounds.map((round) => round[index])));
  return { name, unit: "ms", values: { girder: all, "one file": one }, ratio: all / one, target: 3 };
}

/** Rows whose objects name and follow each other, so that every rule has work to do. */
function fileOf(rows) {
  const row = (_, at) => `<object class="GtkLabel" id="text_${at}"><property name="xalign">0</property></object>
<object class="GtkSortListModel" id="model_${at}"/>
<object class="GtkSingleSelection"><property name="model">model_${at}</property></object>
<object class="GtkFrame" id="frame_${at}">
  <property name="child">text_${at}</property>
  <binding name="label"><lookup name="label">text_${at}</lookup></binding>
</object>`;
  return `<interface>\n${Array.from({ length: rows }, row).join("\n")}\n</interface>\n`;
}

/** Each time leaves out that of an empty file. */
function measureGrowth(folder) {
  const [none, some, many] = [0, 2500, 25_000].map((rows) => {
    writeFileSync(join(folder, "rows.ui"), fileOf(rows));
    return Math.min(...Array.from({ length: 3 }, () => timeCommand(folder, ["rows.ui", "--check"])));
  });
  const values = { girder: many - none, "10,000 objects": some - none };
  return { name: "Check 100,000 objects", unit: "ms", values, ratio: (many - none) / (some - none), target: 12 };
}

export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "girder-bench-"));
  try {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const growth = measureGrowth(folder);
    rmSync(join(folder, "rows.ui"));
    if (!existsSync(corpus)) {
      console.log("ui-check: the real files were skipped, as ../shared/corpus/workbench is absent.");
      return [growth];
    }
    const files = readdirSync(corpus).filter((file) => file.endsWith(".ui"));
    for (const file of files) copyFileSync(join(corpus, file), join(folder, file));
    return [
      measure(`Check ${files.length} files and write their companions`, folder, files, []),
      measure(`Check ${files.length} files with --check`, folder, files, ["--check"]),
      growth,
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
