// A new app once it is built: its start, its size, and the time that the build takes.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beside, race } from "../bench-tools.mjs";
import { resolveModule, root } from "../setup/shell.mjs";

const girder = join(root, "dist/cli.js");
const tsc = resolveModule("typescript/lib/tsc.js");

const AT_FIRST_FRAME = `
  window.getFrameClock()?.once("after-paint", () => {
    console.log(Date.now());
    process.exit();
  });`;

/** A new app that ends at its first frame, with the checkout's packages in the place of an install. */
function createApp(folder) {
  const app = join(folder, "sample");
  execFileSync(process.execPath, [girder, "create", app]);
  mkdirSync(join(app, "node_modules"));
  symlinkSync(root, join(app, "node_modules/girder-gtk"));
  for (const name of ["@types", "typescript", "vitest"]) {
    symlinkSync(join(root, "node_modules", name), join(app, "node_modules", name));
  }
  const main = join(app, "src/main.ts");
  writeFileSync(main, readFileSync(main, "utf8").replace("window.present();", `$&${AT_FIRST_FRAME}`));
  return app;
}

function bytesWithoutNode(prefix) {
  const stats = readdirSync(prefix, { recursive: true })
    .filter((path) => path !== "lib/sample/node")
    .map((path) => statSync(join(prefix, path)));
  return stats.reduce((sum, one) => sum + (one.isFile() ? one.size : 0), 0);
}

function measureIn(app) {
  const run = (...command) => execFileSync(command[0], command.slice(1), { cwd: app, encoding: "utf8" });
  const timed = (key, endOf, command) => () => {
    const launched = Date.now();
    return JSON.stringify({ [key]: endOf(run(...command)) - launched });
  };
  const work = (...args) => timed("build", Date.now, [process.execPath, ...args]);
  const start = (...command) => timed("start", parseInt, command);

  const { build } = race({ girder: work(girder, "build"), tsc: work(tsc) });
  // The quickest way to run a checkout: compiled ahead, with no loader.
  run(process.execPath, tsc, "--noEmit", "false", "--rootDir", ".", "--outDir", "dist");
  const prefix = join(app, "build/app");
  const { start: times } = race(
    {
      girder: start(join(prefix, "bin/sample")),
      checkout: start(process.execPath, "dist/src/main.js"),
      GJS: start("gjs", "-m", beside("ship/window.gjs"), prefix, join(app, "src/window.ui")),
    },
    15,
  );
  const against = (peer, target) => ({
    name: `A built app's start, against ${peer === "GJS" ? peer : "its checkout"}`,
    unit: "ms",
    values: { girder: times.girder, [peer]: times[peer] },
    ratio: times.girder / times[peer],
    target,
  });
  const size = bytesWithoutNode(prefix) / 1e6;
  return [
    against("checkout", 1),
    against("GJS", 1.3),
    { name: "A new app's prefix, without Node", unit: "MB", values: { girder: size }, ratio: size, target: 3 },
    { name: "girder build, the prefix alone", unit: "ms", values: build, ratio: build.girder / build.tsc, target: 2 },
  ];
}

export default function measure() {
  const folder = mkdtempSync(join(tmpdir(), "girder-bench-"));
  try {
    return measureIn(createApp(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
