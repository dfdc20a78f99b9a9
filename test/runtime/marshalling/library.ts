// Builds GIMarshallingTests, whose C source comes with GObject Introspection, and generates its bindings.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { generate } from "girder-gtk/generator";

const pkgConfig = (...args: string[]) => execFileSync("pkg-config", args, { encoding: "utf8" }).trim();
const sources = join(pkgConfig("--variable=datadir", "gobject-introspection-1.0"), "gobject-introspection-1.0/tests");
const version = pkgConfig("--modversion", "gobject-introspection-1.0");
// Inside the package, so that the bindings resolve "girder-gtk".
const folder = fileURLToPath(new URL(`../../../.cache/marshalling-${version}`, import.meta.url));

function build(target: string) {
  mkdirSync(target, { recursive: true });
  // g-ir-scanner needs the system's Python.
  const options = {
    cwd: target,
    stdio: "pipe",
    env: { ...process.env, PATH: `/usr/bin:${process.env.PATH}`, LD_PRELOAD: "" },
  } as const;
  const files = ["c", "h"].map((suffix) => join(sources, `gimarshallingtests.${suffix}`));
  const flags = pkgConfig("--cflags", "--libs", "gobject-2.0").split(" ");
  execFileSync("cc", ["-shared", "-fPIC", "-w", files[0]!, "-o", "libgimarshallingtests.so", ...flags], options);
  const names = ["--namespace=GIMarshallingTests", "--nsversion=1.0", "--symbol-prefix=gi_marshalling_tests"];
  const links = ["--include=Gio-2.0", "--library=gimarshallingtests", "-L.", "--no-libtool"];
  execFileSync("g-ir-scanner", [...names, ...links, "--output=GIMarshallingTests-1.0.gir", ...files], options);
  const library = `--shared-library=${folder}/libgimarshallingtests.so`;
  execFileSync(
    "g-ir-compiler",
    [library, "GIMarshallingTests-1.0.gir", "-o", "GIMarshallingTests-1.0.typelib"],
    options,
  );
}

export async function loadMarshallingTests() {
  if (!existsSync(folder)) {
    rmSync(`${folder}.new`, { recursive: true, force: true });
    build(`${folder}.new`);
    renameSync(`${folder}.new`, folder);
  }
  const out = join(folder, "generated");
  await generate({ namespaces: ["GIMarshallingTests-1.0"], girDirs: [folder], out });
  const require = createRequire(import.meta.url);
  require("node-gtk").prependSearchPath(folder);
  return {
    library: (await import(pathToFileURL(join(out, "GIMarshallingTests.js")).href)).default,
    gir: join(folder, "GIMarshallingTests-1.0.gir"),
    report: require(join(out, "report.json")).namespaces["GIMarshallingTests-1.0"] as {
      skipped: { symbol: string; reason: string }[];
    },
  };
}
