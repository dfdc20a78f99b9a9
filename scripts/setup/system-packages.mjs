import { createInterface } from "node:readline/promises";
import {
  commandsForAllSystems,
  findPackageManager,
  installCommands,
  needsSudo,
  packagesFor,
} from "../../src/cli/system/package-manager.js";
import { hasCommand } from "../../src/cli/system/probes.js";
import { adwaita, gtk } from "../../src/cli/system/requirements.js";
import { run, say, SetupError } from "./shell.mjs";

const isOnTerminal = Boolean(process.stdin.isTTY && process.stderr.isTTY) && !process.env.CI;
const labelsOf = (requirements) => requirements.map(({ label }) => label).join("; ");

async function confirm(question) {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl+C and Ctrl+D close the prompt, which is a no.
  const closed = new Promise((resolve) => terminal.once("close", () => resolve("no")));
  const answer = await Promise.race([terminal.question(`${question} [Y/n] `).catch(() => "no"), closed]);
  terminal.close();
  return /^(y|yes|)$/i.test(answer.trim());
}

function install(manager, packages) {
  const sudo = needsSudo(manager) ? ["sudo", ...(isOnTerminal ? [] : ["--non-interactive"])] : [];
  const runAsRoot = (...words) => {
    const [command, ...args] = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", ...words];
    run(command, args);
  };
  if (manager.name === "apt") {
    try {
      runAsRoot("apt-get", "update", "-qq");
    } catch {
      say("Some package lists could not be updated. Going on with those that are there.");
    }
  }
  runAsRoot(...manager.install, ...manager.unattended, ...packages);
}

/** Fails with the command that installs what is missing. An install script may neither ask nor install. */
export function requireSystemPackages(requirements) {
  const missing = requirements.filter(({ isMet }) => !isMet());
  if (missing.length === 0) return;
  // Whoever lacks a build tool probably lacks GTK too, and should learn that now.
  const commands = installCommands([...missing, ...[gtk, adwaita].filter(({ isMet }) => !isMet())]);
  throw new SetupError(`Girder needs: ${labelsOf(missing)}. Run this, then try again:\n\n  ${commands.join("\n  ")}\n`);
}

/** Installs the requirements that are not met. On a terminal it asks first. */
export async function ensureSystemPackages(requirements) {
  const missing = requirements.filter(({ isMet }) => !isMet());
  if (missing.length === 0) return;
  say(`This machine lacks: ${labelsOf(missing)}.\n`);
  for (const line of commandsForAllSystems(missing)) say(`  ${line}`);

  const leaveToUser = new SetupError("Install them with the command for your system, then run this again.");
  const manager = findPackageManager();
  if (!manager || (needsSudo(manager) && !hasCommand("sudo"))) throw leaveToUser;
  const packages = packagesFor(manager, missing);
  if (packages.length > 0) {
    say(`\nAbout to install with ${manager.install[0]}: ${packages.join(" ")}`);
    if (isOnTerminal && !(await confirm("Go on?"))) throw leaveToUser;
    install(manager, packages);
  }
  const left = missing.filter(({ isMet }) => !isMet());
  if (left.length > 0) say(`Going on without: ${labelsOf(left)}.`);
}
