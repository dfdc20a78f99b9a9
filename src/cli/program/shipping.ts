import type { Command } from "commander";
import { runCommand } from "./declare.js";

export function declareShippingCommands(program: Command): void {
  program
    .command("doctor")
    .description("check that this machine can build and run GTK apps, and say how to mend it")
    .action(runCommand);
}
