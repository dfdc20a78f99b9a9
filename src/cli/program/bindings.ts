import type { Command } from "commander";
import { girDirOption, runCommand, targetOption } from "./declare.js";

export function declareBindingCommands(program: Command): void {
  program
    .command("generate")
    .summary("write typed bindings from GIR files")
    .description(
      "Write <Name>.js, <Name>.d.ts and report.json for the namespaces and what they include. With no arguments it " +
        'takes "girder": { "namespaces": [...] } from package.json, else Gtk-4.0 and, if installed, Adw-1. Namespaces that are there already are rebuilt. The "girder" key may also hold "target", "girDirs" and "out".',
    )
    .argument("[Name-Version...]", "namespaces, such as Gtk-4.0 GtkSource-5")
    .option("--out <dir>", "write here instead of where girder-gtk/gi/* resolves")
    .addOption(girDirOption())
    .addOption(targetOption())
    .option("--format", "run Prettier on the output, with the app's settings")
    .option("--force", "ignore the cache")
    .action(runCommand);

  program
    .command("why")
    .description("say how a symbol is bound, or why it is not")
    .argument("<symbol>", "such as Gtk.Widget.measure")
    .option("--out <dir>", "the folder that was given to generate --out")
    .action(runCommand);
}
