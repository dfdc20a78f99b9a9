// `girder generate` against ts-for-gir, each in a process of its own as a user runs it.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { npmPeer } from "../setup/peers.mjs";
import { resolveModule, root } from "../setup/shell.mjs";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const NAMESPACES = ["Gtk-4.0", "Adw-1"];
const GIR_FOLDER = join(
  spawnSync("pkg-config", ["--variable=datadir", "gtk4"], { encoding: "utf8" }).stdout.trim() || "/usr/share",
  "gir-1.0",
);
const PEAK_MEMORY = 'process.on("exit", () => require("fs").writeSync(3, String(process.resourceUsage().maxRSS)));';

/** API.md's first program, in GJS's words. */
const GJS_PROGRAM = `import Gtk from "gi://Gtk?version=4.0";
const app = new Gtk.Application({ applicationId: "org.example.Hello" });
app.connect("activate", () => {
  const button = new Gtk.Button({ label: "Quit", hexpand: true, marginTop: 12, cssClasses: ["pill"] });
  button.connect("clicked", () => app.quit());
  new Gtk.ApplicationWindow({ application: app, child: button, title: "Hello" }).present();
});
process.exitCode = await app.runAsync([]);
`;

function runNode(folder, args) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", "./peak-memory.cjs", ...args], {
    cwd: folder,
    env: { ...process.env, XDG_CACHE_HOME: join(folder, "cache") },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${output[1]}${output[2]}`);
  return { ms: performance.now() - start, mib: Number(output[3]) / 1024 };
}

/** Runs the jobs in turn, round after round, so that a busy moment hits all alike. Gives each job's best. */
function bestOf(jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map((job) => job()));
  const best = (index, key) => Math.min(...rounds.map((round) => round[index][key]));
  return jobs.map((_, index) => ({ ms: best(index, "ms"), mib: best(index, "mib") }));
}

function makeProject() {
  const folder = mkdtempSync(join(tmpdir(), "girder-bench-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/girder-gtk"));
  symlinkSync(join(root, "node_modules/@types"), join(folder, "node_modules/@types"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "peak-memory.cjs"), PEAK_MEMORY);
  return folder;
}

function typeChecker(folder, name, program, extraFiles) {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", target: "es2023" };
  const libraries = { lib: ["es2023"], types: ["node"] };
  const files = [`${name}.ts`, ...extraFiles];
  writeFileSync(join(folder, `${name}.ts`), program);
  writeFileSync(
    join(folder, `${name}.json`),
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...libraries }, files }),
  );
  return () => runNode(folder, [resolveModule("typescript/lib/tsc.js"), "-p", `${name}.json`]);
}

/** A namespace that holds all of Gio's definitions several times over, each time under other names. */
function writeCopies(folder, count) {
  const gio = readFileSync(join(GIR_FOLDER, "Gio-2.0.gir"), "utf8");
  const [, body] = /<namespace [^>]*>([^]*)<\/namespace>/.exec(gio);
  const own = new Set([...body.matchAll(/^ {4}<[\w:-]+ name="(\w+)"/gm)].map((match) => match[1]));
  const rename = (copy) =>
    body
      .replace(/\b(name|parent|type-struct)="(\w+)"/g, (whole, key, name) =>
        own.has(name) ? `${key}="${name}${copy}"` : whole,
      )
      .replace(/type-name="\w+/g, `$&${copy}`);
  const copies = Array.from({ length: count }, (_, copy) => rename(`X${copy}`)).join("");
  const head = `<repository><include name="GObject" version="2.0"/><namespace name="Copies" version="${count}">`;
  writeFileSync(join(folder, `Copies-${count}.gir`), `${head}${copies}</namespace></repository>`);
  return `Copies-${count}`;
}

function row(name, unit, girder, [peer, value], target) {
  return { name, unit, values: { girder, [peer]: value }, ratio: girder / value, target };
}

export default async function () {
  const peer = join(npmPeer("@ts-for-gir/cli@5.4"), "bin/ts-for-gir");
  const folder = makeProject();
  const generate = (...args) => runNode(folder, [join(root, "dist/cli.js"), "generate", ...args]);
  const fresh = (paths, job) => () => {
    for (const path of paths) rmSync(join(folder, path), { recursive: true, force: true });
    return job();
  };
  try {
    const ours = () => generate(...NAMESPACES, "--out", "ours");
    const theirs = () => runNode(folder, [peer, "generate", ...NAMESPACES, "-o", "theirs", "--ignoreVersionConflicts"]);
    const [cold, again, other] = bestOf([fresh(["ours", "cache"], ours), ours, fresh(["theirs"], theirs)]);

    const program = readFileSync(join(root, "scripts/install-check/first-program.ts"), "utf8");
    const [ourCheck, theirCheck] = bestOf([
      typeChecker(folder, "with-ours", program.replace("girder-gtk/gi/Gtk", "./ours/Gtk.js"), []),
      typeChecker(folder, "with-theirs", GJS_PROGRAM, ["theirs/gtk-4.0.d.ts"]),
    ]);

    // Both runs also generate GLib and GObject, and start Node. That share is measured with no copies, and taken off.
    const scaled = [0, 1, 10].map((count) => writeCopies(folder, count));
    const [none, once, tenfold] = bestOf(
      scaled.map((id) => fresh(["copies", "cache"], () => generate(id, "--gir-dir", ".", "--out", "copies"))),
    );
    return [
      row("Gtk-4.0 and Adw-1 from cold", "ms", cold.ms, ["ts-for-gir", other.ms], 0.3),
      row("Peak memory", "MiB", cold.mib, ["ts-for-gir", other.mib], 1),
      row("A re-run with nothing changed", "ms", again.ms, ["baseline", cold.ms], 0.1),
      row("tsc on the first program", "ms", ourCheck.ms, ["ts-for-gir", theirCheck.ms], 1),
      row("Ten copies of Gio, against one", "ms", tenfold.ms - none.ms, ["baseline", once.ms - none.ms], 10),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
