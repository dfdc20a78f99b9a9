import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../package-root.js";
import { isSupportedNode, oldestNode } from "../system/node-version.js";
import { installCommands } from "../system/package-manager.js";
import { namesDisplay, outputOf } from "../system/probes.js";
import {
  appearance,
  buildTools,
  dataTools,
  gtk,
  svgLoader,
  virtualDisplay,
  type Requirement,
} from "../system/requirements.js";
import { appManager } from "./app-manager.js";
import { failed, ok, warning, type Finding } from "./finding.js";
import { type Loaded, type LoadedLibrary, loadsSvg, openDisplay } from "./loaded.js";

const missingOf = (requirements: readonly Requirement[]): Requirement[] => requirements.filter((one) => !one.isMet());
const lacking = (missing: readonly Requirement[]): string => `missing: ${missing.map((one) => one.label).join("; ")}`;

export function checkNode(): Finding {
  if (process.versions["bun"] ?? process.versions["deno"]) {
    return failed("Node", "Bun and Deno are not supported as runtimes", ["npx girder doctor"]);
  }
  if (isSupportedNode()) return ok("Node", process.versions.node);
  return failed("Node", `${process.versions.node} is older than ${oldestNode}`, ["nvm install --lts"]);
}

/** An app needs none while its native modules load. A checkout of Girder always does, and GTK's headers too. */
export function checkCompiler(modulesLoad: boolean): Finding {
  const isCheckout = existsSync(join(packageRoot, "generator"));
  const groups = [missingOf(buildTools), isCheckout ? missingOf([gtk]) : []].filter((group) => group.length > 0);
  if (groups.length === 0) return ok("Compiler", outputOf("c++", "--version")?.split("\n")[0] ?? "found");
  if (modulesLoad && !isCheckout) return ok("Compiler", "not needed: the native modules load");
  return (isCheckout ? failed : warning)("Compiler", lacking(groups.flat()), groups.flatMap(installCommands));
}

/** `loaded` is missing where node-gtk does not load. Then only the development package can tell. */
export function checkLibrary(
  library: Requirement,
  loaded: Loaded<LoadedLibrary> | undefined,
  isNeeded: boolean,
): Finding {
  const subject = library === gtk ? "GTK" : library.label;
  const missing = (detail: string): Finding =>
    (isNeeded ? failed : warning)(subject, detail, installCommands([library]));
  if (!loaded)
    return library.isMet() ? ok(subject, "installed, and not tried") : missing("pkg-config does not find it");
  if ("error" in loaded) return missing(`does not load: ${loaded.error}`);
  const { version, typelib, file } = loaded;
  const detail = file ? `${version} (${file})` : version;
  if (version.split(".", 2).join() === typelib.split(".", 2).join()) return ok(subject, detail);
  return warning(subject, `${detail}, with the typelib of ${typelib}. Compare LD_LIBRARY_PATH and GI_TYPELIB_PATH`, []);
}

/** `nodeGtk` is the folder of a node-gtk that loads. Without one, only files and the environment can be checked. */
export function checkAppearance(nodeGtk: string | undefined): Finding {
  const subject = "Icons and fonts";
  const isMet = (one: Requirement): boolean =>
    (one === svgLoader && nodeGtk ? loadsSvg(nodeGtk) : undefined) ?? one.isMet();
  const missing = appearance.filter((one) => !isMet(one));
  return missing.length > 0 ? warning(subject, lacking(missing), installCommands(missing)) : ok(subject, "found");
}

export function checkDataTools(): Finding {
  const subject = "GLib's tools";
  const missing = missingOf(dataTools);
  if (missing.length === 0) return ok(subject, "found");
  return warning(subject, `${lacking(missing)}, for an app's settings, resources and icons`, installCommands(missing));
}

export function checkDisplay(nodeGtk: string | undefined): Finding {
  const variables = ["WAYLAND_DISPLAY", "DISPLAY", "BROADWAY_DISPLAY", "GDK_BACKEND"].filter(
    (name) => process.env[name],
  );
  const setting = variables.map((name) => `${name}=${process.env[name]}`).join(" ") || "the system's";
  const remedy =
    process.env["GDK_BACKEND"] === "broadway"
      ? [`gtk4-broadwayd --address 127.0.0.1 ${process.env["BROADWAY_DISPLAY"] ?? ":0"}`]
      : [...installCommands(missingOf([virtualDisplay])), `xvfb-run -a ${appManager().name} start`];
  if (!namesDisplay()) return failed("Display", "neither DISPLAY nor WAYLAND_DISPLAY is set", remedy);
  const opened = nodeGtk === undefined ? undefined : openDisplay(nodeGtk);
  if (!opened || "error" in opened) return warning("Display", `${setting}, not tried: GTK does not load`, []);
  return opened.backend
    ? ok("Display", `${opened.backend}, by ${setting}`)
    : failed("Display", `GTK cannot open ${setting}`, remedy);
}
