import { Command } from "commander";
import { ownManifest } from "./own-manifest.js";
import { declareBindingCommands } from "./program/bindings.js";
import { declareInterfaceCommands } from "./program/interfaces.js";
import { declareProjectCommands } from "./program/projects.js";
import { declareShippingCommands } from "./program/shipping.js";

/** The `girder` command line. A wrong call is thrown as a `CommanderError`. */
export function createProgram(): Command {
  const program = new Command("girder")
    .description("Write GTK 4 apps in TypeScript.")
    .version(ownManifest().version)
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride()
    .addHelpText("after", "\nExit status: 0 done, 1 a fault in the input, 2 a wrong call.");
  declareBindingCommands(program);
  declareInterfaceCommands(program);
  declareProjectCommands(program);
  declareShippingCommands(program);
  return program;
}
