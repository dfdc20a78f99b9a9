import { Argument, type Command } from "commander";
import { runCommand } from "./declare.js";

export function declareShippingCommands(program: Command): void {
  program
    .command("build")
    .summary("make an app that runs without Node, and packages of it")
    .description("Type-check and bundle the app into a folder that runs wherever it is moved, and pack that folder.")
    .addArgument(new Argument("[formats...]", "the packages to make").choices(["tar", "deb", "rpm", "flatpak"]))
    .option("--out <dir>", "write here, instead of to build/ in the app's folder")
    .action(runCommand);

  program
    .command("doctor")
    .description("check that this machine can build and run GTK apps, and say how to mend it")
    .action(runCommand);
}
