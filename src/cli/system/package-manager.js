import { hasCommand } from "./probes.js";

/** @typedef {"apt" | "dnf" | "pacman" | "brew"} ManagerName */
/** @typedef {Pick<import("./requirements.js").Requirement, "packages">} Installable */
/**
 * @typedef {object} PackageManager
 * @property {ManagerName} name
 * @property {string} system
 * @property {[string, ...string[]]} install
 * @property {string[]} unattended The flags that keep it from asking.
 */

/** @type {PackageManager[]} */
const managers = [
  { name: "apt", system: "Debian, Ubuntu", install: ["apt-get", "install"], unattended: ["-y", "-q"] },
  { name: "dnf", system: "Fedora", install: ["dnf", "install"], unattended: ["-y"] },
  { name: "pacman", system: "Arch", install: ["pacman", "-S", "--needed"], unattended: ["--noconfirm"] },
  { name: "brew", system: "Homebrew", install: ["brew", "install"], unattended: [] },
];

/** @type {() => PackageManager | undefined} */
export function findPackageManager() {
  return managers.find(({ install }) => hasCommand(install[0]));
}

/** @type {(manager: PackageManager, wanted: readonly Installable[]) => string[]} */
export function packagesFor(manager, wanted) {
  return [...new Set(wanted.flatMap(({ packages }) => packages[manager.name]?.split(" ") ?? []))];
}

/** @type {(manager: PackageManager) => boolean} */
export function needsSudo(manager) {
  return manager.name !== "brew" && process.getuid?.() !== 0;
}

/** @type {(manager: PackageManager, wanted: readonly Installable[], sudo: boolean) => string | undefined} */
function installLine(manager, wanted, sudo) {
  const packages = packagesFor(manager, wanted);
  return packages.length > 0 ? [...(sudo ? ["sudo"] : []), ...manager.install, ...packages].join(" ") : undefined;
}

/** A line for each system, with the command that installs `wanted` there. @type {(wanted: readonly Installable[]) => string[]} */
export function commandsForAllSystems(wanted) {
  return managers.flatMap((manager) => {
    const line = installLine(manager, wanted, manager.name !== "brew");
    return line ? [`${`${manager.system}:`.padEnd(16)}${line}`] : [];
  });
}

/** The command that installs `wanted` here; on an unknown system, those of the known ones. @type {(wanted: readonly Installable[]) => string[]} */
export function installCommands(wanted) {
  const manager = findPackageManager();
  const line = manager && installLine(manager, wanted, needsSudo(manager));
  return line ? [line] : commandsForAllSystems(wanted);
}
