import { existsSync, readFileSync, statSync } from "node:fs";
import { builtinModules, SourceMap, type SourceMapPayload } from "node:module";
import { basename, dirname, extname, join, resolve } from "node:path";
import { build, type OnLoadResult, type Plugin } from "esbuild";
import { withImportedIncludes } from "../../../generator/emit/includes.js";
import { HEADER_START } from "../../../generator/emit/text.js";
import type { NpmPackage, Packages } from "../packages.js";
import { HELPERS } from "./prelude.js";
import { META } from "./references.js";
import { splitSymbols } from "./tables.js";

/** What the passes of the bundler have learnt. A pass that adds to `unbundled` or `companions` has to be run again. */
export interface Findings {
  /** Packages that work only from their own files. */
  readonly unbundled: Set<NpmPackage>;
  /** The `.ui`, `.blp` and schema files whose companions are imported. */
  readonly companions: Set<string>;
  /** The code of each module that asks where it is, for references.ts. */
  readonly located: Map<string, string>;
  /** By place, the texts that were taken out of the bindings. */
  readonly tables: Map<string, string>;
  /** For each module that was compiled first: from what the bundler saw of it, after one line, to its source. */
  readonly maps: Map<string, () => SourceMap>;
}

const ESM_SYNTAX = /(^|;)\s*(import|export)(\s+\w|\s*["'{*])/m;
/** Its own folder, a module whose name only a run tells, or native code. */
const NEEDS_ITS_FILES = /\b__(dir|file)name\b|\brequire\.resolve\b|\brequire\(\s*[^"'\s)]|\.node["'`]/;

const loadedAtRunTime = (place: string): OnLoadResult => ({
  contents: `module.exports = ${HELPERS}.load(${JSON.stringify(place)});`,
});

function isCommonJs(file: string, source: string, holder: NpmPackage): boolean {
  if (extname(file) !== ".js") return extname(file) === ".cjs";
  return ESM_SYNTAX.test(source) ? /^module\.exports = /m.test(source) : holder.type !== "module";
}

/** One module as JavaScript, by the app's tsconfig.json. A class keeps its name, which may become its GType's. */
async function compileAlone(file: string, keepNames: boolean): Promise<{ code: string; map: string }> {
  const { outputFiles } = await build({
    entryPoints: [file],
    define: { "import.meta": META, __dirname: `${META}.dirname`, __filename: `${META}.filename` },
    target: `node${process.versions.node}`,
    platform: "node",
    charset: "utf8",
    outfile: "module.js",
    sourcemap: "external",
    sourcesContent: false,
    keepNames,
    write: false,
    logLevel: "silent",
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return { code: textOf(".js").replace(/^#!.*/, ""), map: textOf(".map") };
}

/** The `.ui` or schema file behind an import of its companion. */
function sourceOfCompanion(path: string): string | undefined {
  const stem = path.replace(/\.[jt]s$/, "");
  return [stem.endsWith(".gschema") ? `${stem}.xml` : stem].find(existsSync);
}

/** A namespace with no bindings has a module that only throws, which must not wait for the user's machine. */
function whyNotGenerated(specifier: string, girder: NpmPackage | undefined): string | undefined {
  const file = girder && join(girder.folder, "generated", `${basename(specifier)}.js`);
  if (!file || !existsSync(file) || statSync(file).size > 1000) return undefined;
  return /"(\w+ is not generated\.[^"]*)"/.exec(readFileSync(file, "utf8"))?.[1];
}

export function shippingPlugin(entry: string, packages: Packages, findings: Findings): Plugin {
  function loadBindings(file: string, source: string): OnLoadResult {
    const place = `${packages.placeOf(file)}.symbols`;
    const split = splitSymbols(source, place);
    if (split) findings.tables.set(place, split.table);
    return { contents: split?.code ?? source };
  }

  async function load(file: string): Promise<OnLoadResult | undefined> {
    const source = readFileSync(file, "utf8");
    if (source.startsWith(`${HEADER_START} from `) && /^[^\n]*\.gir\b/.test(source))
      return loadBindings(file, withImportedIncludes(source));
    const holder = packages.holding(file);
    const isGirder = holder?.name === "girder-gtk";
    if (holder?.name === "node-gtk" && extname(file) === ".js") return loadedAtRunTime(packages.placeOf(file));
    if (holder && !isGirder && isCommonJs(file, source, holder)) {
      if (NEEDS_ITS_FILES.test(source)) findings.unbundled.add(holder);
      if (findings.unbundled.has(holder)) {
        findings.located.delete(file);
        return loadedAtRunTime(packages.placeOf(file));
      }
    }
    const keepNames = !isGirder && /\bclass\b/.test(source);
    if (!keepNames && !/\bimport\.meta\b|\b__(dir|file)name\b/.test(source)) return undefined;
    // The bundler reports a syntax error itself, with its place.
    const compiled = await compileAlone(file, keepNames).catch(() => undefined);
    if (!compiled) return undefined;
    const { code, map } = compiled;
    findings.maps.set(file, () => new SourceMap(JSON.parse(map) as SourceMapPayload));
    if (!code.includes(META)) return { contents: `\n${code}`, loader: "js" };
    findings.located.set(file, code);
    const meta = `${HELPERS}.meta(${JSON.stringify(packages.placeOf(file))}, ${file === entry})`;
    return { contents: `const ${META} = /* @__PURE__ */ ${meta};\n${code}`, loader: "js" };
  }

  return {
    name: "girder",
    setup(bundler) {
      // The entry runs for its effects, whatever its package.json says of them.
      bundler.onResolve({ filter: /^girder:entry$/ }, () => ({ path: entry, sideEffects: true }));
      bundler.onResolve({ filter: new RegExp(`^(node:.*|${builtinModules.join("|")})$`) }, ({ path }) => ({
        path: path.replace(/^(node:)?/, "node:"),
        namespace: "builtin",
        sideEffects: false,
      }));
      bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
        contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});`,
      }));
      bundler.onResolve({ filter: /^\..*\.(ui|blp|gschema)\.[jt]s$/ }, ({ path, importer }) => {
        const source = packages.holding(importer) ? undefined : sourceOfCompanion(resolve(dirname(importer), path));
        if (source) findings.companions.add(source);
        return undefined;
      });
      bundler.onResolve({ filter: /^girder-gtk\/gi\// }, ({ path, kind, resolveDir }) => {
        // A dynamic import may be an app's way to ask whether it has the namespace.
        const text = kind === "import-statement" && whyNotGenerated(path, packages.find("girder-gtk", resolveDir));
        return text ? { errors: [{ text }] } : undefined;
      });
      bundler.onLoad({ filter: /\.node$/ }, ({ path }) => loadedAtRunTime(packages.placeOf(path)));
      bundler.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" }, ({ path }) => load(path));
    },
  };
}
