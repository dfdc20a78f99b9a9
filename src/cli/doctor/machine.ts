import { isSupportedNode, oldestNode } from "../system/node-version.js";
import { installCommands } from "../system/package-manager.js";
import { libraryVersion, namesDisplay, outputOf } from "../system/probes.js";
import { adwaita, appearance, buildTools, gtk, virtualDisplay, type Requirement } from "../system/requirements.js";
import { failed, ok, warning, type Finding } from "./finding.js";
import { probe } from "./probe.js";

const missingOf = (requirements: readonly Requirement[]): Requirement[] => requirements.filter((one) => !one.isMet());
const lacking = (missing: readonly Requirement[]): string => `missing: ${missing.map((one) => one.label).join("; ")}`;

export function checkNode(): Finding {
  if (isSupportedNode()) return ok("Node", process.versions.node);
  return failed("Node", `${process.versions.node} is older than ${oldestNode}`, ["nvm install --lts"]);
}

export function checkCompiler(): Finding {
  const missing = missingOf(buildTools);
  if (missing.length > 0) return failed("Compiler", lacking(missing), installCommands(missing));
  return ok("Compiler", outputOf("c++", "--version")?.split("\n")[0] ?? "found");
}

export function checkGtk(): Finding {
  const version = libraryVersion("gtk4");
  return version ? ok("GTK", version) : failed("GTK", "pkg-config does not find gtk4", installCommands([gtk]));
}

export function checkAdwaita(isNeeded: boolean): Finding {
  const version = libraryVersion("libadwaita-1");
  if (version) return ok("libadwaita", version);
  return (isNeeded ? failed : warning)("libadwaita", "pkg-config does not find it", installCommands([adwaita]));
}

export function checkAppearance(): Finding {
  const subject = "Icons and fonts";
  const missing = missingOf(appearance);
  return missing.length > 0 ? warning(subject, lacking(missing), installCommands(missing)) : ok(subject, "found");
}

/** `nodeGtk` is the folder of a node-gtk that loads. Without one, only the environment can be checked. */
export function checkDisplay(nodeGtk: string | undefined): Finding {
  const remedy = [...installCommands(missingOf([virtualDisplay])), "xvfb-run -a npm start"];
  if (!namesDisplay()) return failed("Display", "neither DISPLAY nor WAYLAND_DISPLAY is set", remedy);
  const variables = ["WAYLAND_DISPLAY", "DISPLAY", "GDK_BACKEND"].filter((name) => process.env[name]);
  const setting = variables.map((name) => `${name}=${process.env[name]}`).join(" ") || "the system's";
  const opened = nodeGtk ? probe(nodeGtk, 'loaded.require("Gtk", "4.0").initCheck()') : undefined;
  if (!opened || opened.error !== undefined) return warning("Display", `${setting}, not tried: GTK does not load`, []);
  return opened.value === "true" ? ok("Display", setting) : failed("Display", `GTK cannot open ${setting}`, remedy);
}
