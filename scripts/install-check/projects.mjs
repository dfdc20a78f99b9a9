// What a user does with the package, in folders outside the checkout.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "../setup/shell.mjs";
import { runAndQuit } from "./windows.mjs";

/** Runs commands in `cwd`, and names each. */
function shellIn(cwd) {
  return (command, ...args) => {
    say(`  ${[command, ...args].join(" ")}`);
    return run(command, args, { cwd, quiet: true });
  };
}

/** In an empty project: install, then type-check and run the first program, on baseline and on fresh bindings. */
export async function checkEmptyProject(cwd, spec) {
  const shell = shellIn(cwd);
  const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const tools = ["typescript", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }\n');
  copyFileSync(new URL("first-program.ts", import.meta.url), join(cwd, "main.ts"));
  shell("npm", "install", spec, ...tools);

  const compileAndRun = async () => {
    shell("npx", "tsc", "--strict", "--skipLibCheck", "false", "--module", "nodenext", "--types", "node", "main.ts");
    say("  node main.js");
    await runAndQuit(["node", "main.js"], { cwd, title: "Hello", keys: "space" });
  };
  await compileAndRun();
  shell("npx", "girder", "generate", "--force");
  await compileAndRun();
  shell("npx", "girder", "doctor");
}

/** With the Girder that `project` has installed: create an app, then install, type-check, test, build and run it. */
export async function checkCreatedApp(project, style) {
  const cwd = `${project}-${style}/sample`;
  shellIn(project)("npx", "girder", "create", cwd, "--style", style);
  const shell = shellIn(cwd);
  shell("npm", "install");
  for (const script of ["typecheck", "test", "build"]) shell("npm", "run", script);
  for (const command of ["npm start", "node dist/main.js"]) {
    say(`  ${command}`);
    await runAndQuit(command.split(" "), { cwd, title: "Sample", keys: "ctrl+q" });
  }
}
