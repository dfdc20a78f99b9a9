import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { packageRoot } from "../../package-root.js";
import { shellQuote } from "../shell-quote.js";
import { findNodeHeaders, hasMatchingHeaders } from "../system/node-headers.js";
import { outputOf } from "../system/probes.js";
import { appManager } from "./app-manager.js";

type NativePackage = "node-gtk" | "girder-gtk";

/** The entries of the project's `allowScripts` that keep npm from building a package. */
function denialsOf(name: NativePackage, project: string): string[] {
  try {
    const { allowScripts = {}, dependencies = {} } = JSON.parse(
      readFileSync(join(project, "package.json"), "utf8"),
    ) as { allowScripts?: Record<string, boolean>; dependencies?: Record<string, string> };
    // npm knows a package from the registry by its name, and any other by where it came from.
    const source = dependencies[name]?.replace(/#.*/, "").split("/").at(-1);
    const isAbout = (key: string): boolean =>
      key.split("@")[0] === name || (/[:/]/.test(key) && key.includes(source ?? name));
    return Object.keys(allowScripts).filter((key) => allowScripts[key] === false && isAbout(key));
  } catch {
    return [];
  }
}

/** A `nodedir` in npm's settings that belongs to another Node makes builds that this one cannot load. */
function headersSetting(): string[] {
  const configured = outputOf("npm", "config", "get", "nodedir") ?? "undefined";
  if (configured === "undefined" || hasMatchingHeaders(configured)) return [];
  const headers = findNodeHeaders();
  return headers ? [`npm_config_nodedir=${shellQuote(headers)}`] : [];
}

/** The commands that build one of the native packages again, wherever Girder is installed. */
export function rebuildCommands(name: NativePackage, { fromSource = false } = {}): string[] {
  const [project = "", ...inside] = packageRoot.split(`${sep}node_modules${sep}`);
  const prefix = relative("", project) === "" ? [] : ["--prefix", shellQuote(project)];
  const npm = (...words: string[]): string => ["npm", ...words, ...prefix].join(" ");
  // A checkout, to which the app may link.
  if (inside.length === 0) return [npm("run build")];
  const settings = [...(fromSource ? ["npm_config_build_from_source=true"] : []), ...headersSetting()];
  // Girder's own script takes node-gtk from the machine's cache.
  const names: NativePackage[] = name === "node-gtk" && !fromSource ? [name, "girder-gtk"] : [name];
  const { rebuild } = appManager();
  if (rebuild) return rebuild(names).map((command) => [...settings, command].join(" "));
  return [
    ...denialsOf(name, project).map((key) => npm("pkg set --json", shellQuote(`allowScripts[${key}]=true`))),
    [...settings, npm("rebuild", ...names, "--ignore-scripts=false")].join(" "),
  ];
}
