// What a user does with the package, in folders outside the checkout.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say, SetupError } from "../setup/shell.mjs";
import { runAndQuit, runAndReload } from "./windows.mjs";

/** Runs commands in `cwd`, and names each. */
function shellIn(cwd) {
  return (command, ...args) => {
    say(`  ${[command, ...args].join(" ")}`);
    return run(command, args, { cwd, quiet: true });
  };
}

/** Runs a command that has to fail and print what matches `pattern`. Returns the matches. */
function expectFault(cwd, [command, ...args], pattern) {
  say(`  ${[command, ...args].join(" ")} (fails)`);
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  const matches = (stdout + stderr).match(pattern);
  if (status !== 0 && matches) return matches;
  throw new SetupError(`Expected a failure that matches ${pattern}. Got status ${status}:\n${stdout}${stderr}`);
}

function runFirstProgram(cwd) {
  say("  node main.js");
  return runAndQuit(["node", "main.js"], { cwd, title: "Hello", keys: "space" });
}

/**
 * In an empty project: install, then type-check and run the first program, on baseline and on fresh bindings, and
 * after a move of the project. With `ignoreScripts`, the commands that `girder doctor` prints have to finish the install.
 */
export async function checkEmptyProject(finalFolder, spec, { ignoreScripts }) {
  const cwd = `${finalFolder}-before-the-move`;
  const shell = shellIn(cwd);
  const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const tools = ["typescript", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }\n');
  copyFileSync(new URL("first-program.ts", import.meta.url), join(cwd, "main.ts"));
  shell("npm", "install", ...(ignoreScripts ? ["--ignore-scripts"] : []), spec, ...tools);
  const compile = ["tsc", "--strict", "--skipLibCheck", "false", "--module", "nodenext", "--types", "node", "main.ts"];
  shell("npx", ...compile);
  if (ignoreScripts) {
    expectFault(cwd, ["node", "main.js"], /girder doctor/);
    for (const remedy of expectFault(cwd, ["npx", "girder", "doctor"], /(?<=^ {4}).*npm .*/gm))
      shell("sh", "-c", remedy);
  }
  await runFirstProgram(cwd);

  renameSync(cwd, finalFolder);
  shellIn(finalFolder)("npx", "girder", "generate", "--force");
  shellIn(finalFolder)("npx", ...compile);
  await runFirstProgram(finalFolder);
  shellIn(finalFolder)("npx", "girder", "doctor");
}

/** With the Girder that `project` has installed: create an app, then install, type-check, test, build, run and edit it. */
export async function checkCreatedApp(project, style) {
  const cwd = `${project}-${style}/sample`;
  shellIn(project)("npx", "girder", "create", cwd, "--style", style);
  const shell = shellIn(cwd);
  shell("npm", "install");
  for (const script of ["typecheck", "test", "build"]) shell("npm", "run", script);
  for (const command of ["npm start", "build/app/bin/sample"]) {
    say(`  ${command}`);
    await runAndQuit(command.split(" "), { cwd, title: "Sample", keys: "ctrl+q" });
  }
  say("  npm run dev");
  const window = join(cwd, style === "templates" ? "src/window.ui" : "src/window.ts");
  const save = () => writeFileSync(window, readFileSync(window, "utf8").replace("Sample", "Saved"));
  await runAndReload(["npm", "run", "dev"], { cwd, title: "Sample", save, newTitle: "Saved" });
}
