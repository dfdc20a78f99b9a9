import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "../../package-root.js";
import { ownManifest } from "../own-manifest.js";

/** The path that a spec names, if it names one. */
function pathIn(spec: string): string | undefined {
  if (spec.startsWith("file://")) return fileURLToPath(spec);
  if (spec.startsWith("file:")) return spec.slice("file:".length);
  if (/^[a-z][\w+.-]*:|^git@/i.test(spec)) return undefined;
  if (spec.startsWith("~/")) return join(homedir(), spec.slice(2));
  return /^[./]|\.(tgz|tar\.gz|tar)$/.test(spec) || existsSync(spec) ? spec : undefined;
}

/** `--girder`'s value as a dependency. A path is made absolute, because the app lies in another folder. */
export function dependencyFor(spec: string): string {
  const path = pathIn(spec);
  if (path === undefined) return spec;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`--girder ${spec}: there is no such file or folder.`);
  if (stats.isDirectory() && !existsSync(join(path, "package.json"))) {
    throw new Error(`--girder ${spec}: this folder has no package.json. Give Girder's checkout, or its tarball.`);
  }
  return `file:${resolve(path)}`;
}

/** The dependency that gives a new app the Girder that is running: its checkout, tarball, git URL or version. */
export function runningGirder(): string {
  const modules = dirname(packageRoot);
  if (basename(modules) !== "node_modules") return `file:${packageRoot}`;
  const record = join(modules, ".package-lock.json");
  if (existsSync(record)) {
    const { packages } = JSON.parse(readFileSync(record, "utf8")) as {
      packages?: Record<string, { resolved?: string }>;
    };
    const source = packages?.[`node_modules/${basename(packageRoot)}`]?.resolved ?? "";
    if (source.startsWith("git")) return source;
    if (source.startsWith("file:")) return `file:${resolve(dirname(modules), source.slice("file:".length))}`;
  }
  return `^${ownManifest().version}`;
}
