// Builds a test library whose C source comes with GObject Introspection, and generates its bindings.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { generate } from "girder-gtk/generator";

const pkgConfig = (...args: string[]) => execFileSync("pkg-config", args, { encoding: "utf8" }).trim();
const sources = join(pkgConfig("--variable=datadir", "gobject-introspection-1.0"), "gobject-introspection-1.0/tests");
const version = pkgConfig("--modversion", "gobject-introspection-1.0");

const LIBRARIES = {
  GIMarshallingTests: { prefix: "gi_marshalling_tests", packages: ["gobject-2.0"], includes: ["Gio-2.0"] },
  Regress: { prefix: "regress", packages: ["gio-2.0", "cairo-gobject"], includes: ["Gio-2.0", "cairo-1.0"] },
};
type Name = keyof typeof LIBRARIES;

function build(name: Name, target: string, finalFolder: string) {
  const { prefix, packages, includes } = LIBRARIES[name];
  const stem = name.toLowerCase();
  mkdirSync(target, { recursive: true });
  // g-ir-scanner needs the system's Python.
  const options = {
    cwd: target,
    stdio: "pipe",
    env: { ...process.env, PATH: `/usr/bin:${process.env.PATH}`, LD_PRELOAD: "" },
  } as const;
  const files = ["c", "h"].map((suffix) => join(sources, `${stem}.${suffix}`));
  const flags = pkgConfig("--cflags", "--libs", ...packages).split(" ");
  execFileSync("cc", ["-shared", "-fPIC", "-w", files[0]!, "-o", `lib${stem}.so`, ...flags], options);
  const names = [`--namespace=${name}`, "--nsversion=1.0", `--symbol-prefix=${prefix}`];
  const links = [...includes.map((one) => `--include=${one}`), `--library=${stem}`, "-L.", "--no-libtool"];
  execFileSync("g-ir-scanner", [...names, ...links, `--output=${name}-1.0.gir`, ...files], options);
  const library = `--shared-library=${finalFolder}/lib${stem}.so`;
  execFileSync("g-ir-compiler", [library, `${name}-1.0.gir`, "-o", `${name}-1.0.typelib`], options);
}

export async function loadTestLibrary(name: Name) {
  // Inside the package, so that the bindings resolve "girder-gtk".
  const folder = fileURLToPath(new URL(`../../../.cache/${name}-${version}`, import.meta.url));
  if (!existsSync(folder)) {
    rmSync(`${folder}.new`, { recursive: true, force: true });
    build(name, `${folder}.new`, folder);
    renameSync(`${folder}.new`, folder);
  }
  const out = join(folder, "generated");
  await generate({ namespaces: [`${name}-1.0`], girDirs: [folder], out });
  const require = createRequire(import.meta.url);
  require("node-gtk").prependSearchPath(folder);
  return {
    library: (await import(pathToFileURL(join(out, `${name}.js`)).href)).default,
    gir: join(folder, `${name}-1.0.gir`),
    report: require(join(out, "report.json")).namespaces[`${name}-1.0`] as {
      skipped: { symbol: string; reason: string }[];
    },
  };
}
