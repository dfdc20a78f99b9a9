// `npm run check:girs [-- Name-Version...]`: generates bindings for every GIR file on the machine, or for those named,
// and type-checks them with `--strict` and without `skipLibCheck`. Run `npm run build` first.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate, GeneratorError } from "girder-gtk/generator";
import { resolveModule, root, say } from "./setup/shell.mjs";

// Inside the package, so that the bindings resolve "girder-gtk".
const work = join(root, ".cache/check-girs");
const triplets = existsSync("/usr/lib") ? readdirSync("/usr/lib").filter((name) => name.includes("-linux-")) : [];
const parents = [
  "/usr/share",
  "/usr/local/share",
  "/opt/homebrew/share",
  ...triplets.map((name) => `/usr/lib/${name}`),
];
const girs = new Map(
  parents
    .map((parent) => join(parent, "gir-1.0"))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)]))
    .filter(([name, path]) => name.endsWith(".gir") && existsSync(path))
    .map(([name, path]) => [name.slice(0, -".gir".length), path]),
);

/** A namespace and all that it includes. */
function closureOf(id, found = new Set()) {
  if (found.has(id) || !girs.has(id)) return found.add(id);
  found.add(id);
  const head = readFileSync(girs.get(id), "utf8").split("<namespace", 1)[0];
  for (const [, name, version] of head.matchAll(/<include name="(\w+)" version="([\w.]+)"/g)) {
    closureOf(`${name}-${version}`, found);
  }
  return found;
}

/** As few sets as will do, none of which holds two versions of one namespace. */
function compatibleSets(ids) {
  const sets = [];
  for (const id of ids) {
    const closure = [...closureOf(id)];
    const missing = closure.filter((one) => !girs.has(one));
    if (missing.length > 0) {
      say(`${id}: left out, as ${missing.join(", ")} is not installed.`);
      continue;
    }
    const fits = (set) =>
      new Set([...set, ...closure].map((one) => one.split("-")[0])).size === new Set([...set, ...closure]).size;
    const set = sets.find(fits) ?? sets[sets.push(new Set()) - 1];
    for (const one of closure) set.add(one);
  }
  return sets.map((set) => [...set].sort());
}

async function check(namespaces, out) {
  say(`\nGenerating ${namespaces.join(", ")}`);
  mkdirSync(out, { recursive: true });
  const { report } = await generate({ namespaces, out, force: true });
  const bound = Object.values(report.namespaces).reduce((sum, one) => sum + one.bound, 0);
  say(`Type-checking ${bound.toLocaleString("en")} symbols...`);
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", lib: ["es2023"], types: ["node"] };
  writeFileSync(join(out, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.d.ts"] }));
  const passes = (...args) => spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;
  const modules = readdirSync(out).filter((name) => name.endsWith(".js"));
  const parses = modules.every((name) => passes("--check", join(out, name)));
  return passes("--max-old-space-size=4096", resolveModule("typescript/lib/tsc.js"), "-p", out) && parses;
}

rmSync(work, { recursive: true, force: true });
const asked = process.argv.slice(2);
const sets = compatibleSets(asked.length > 0 ? asked : [...girs.keys()].sort());
let failures = asked.filter((id) => !sets.some((set) => set.includes(id))).length;
for (const [index, namespaces] of sets.entries()) {
  const passed = await check(namespaces, join(work, String(index + 1))).catch((error) => {
    if (!(error instanceof GeneratorError)) throw error;
    return say(error.message);
  });
  if (!passed) failures++;
}
say(failures > 0 ? `\nFailed. The bindings are in ${work}.` : `\nAll ${new Set(sets.flat()).size} namespaces pass.`);
process.exitCode = failures > 0 ? 1 : 0;
