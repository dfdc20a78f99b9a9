import { Command, Option } from "commander";
import { ownManifest } from "./own-manifest.js";

interface CommandModule {
  /** Gets the operands and the parsed options, and resolves with the exit status. */
  run(args: string[], options: object): Promise<number>;
}

/** Commands load on demand, so that `--help` is quick and `doctor` works when the native modules do not. */
async function runCommand(this: Command): Promise<void> {
  const { run } = (await import(`./commands/${this.name()}.ts`)) as CommandModule;
  process.exitCode = await run(this.args, this.opts());
}

function repeatable(flags: string, description: string): Option {
  return new Option(flags, `${description} (repeatable)`)
    .argParser((value: string, earlier: string[]) => [...earlier, value])
    .default([], "none");
}

const girDirOption = (): Option => repeatable("--gir-dir <dir>", "search this folder before the system's");
const targetOption = (): Option => repeatable("--target <Name=version>", "leave out all that is newer, as in Gtk=4.6");

function declareBindingCommands(program: Command): void {
  program
    .command("generate")
    .summary("write typed bindings from GIR files")
    .description(
      "Write <Name>.js, <Name>.d.ts and report.json for the namespaces and what they include. With no arguments it " +
        'takes "girder": { "namespaces": [...] } from package.json, else Gtk-4.0 and, if installed, Adw-1.',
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

function declareInterfaceCommands(program: Command): void {
  program
    .command("ui")
    .description("check .ui files and write their typed companions (dialog.ui.ts)")
    .argument("<file...>", ".ui files")
    .option("--check", "write nothing, and fail on a stale companion")
    .option("--watch", "keep running, and refresh a companion when its file is saved")
    .addOption(girDirOption())
    .addOption(targetOption())
    .action(runCommand);

  program
    .command("preview")
    .description("show a .ui file with no app around it")
    .argument("<file>", "a .ui file")
    .option("--png <out>", "save a picture instead of opening a window")
    .action(runCommand);
}

function declareProjectCommands(program: Command): void {
  program
    .command("create")
    .description("start a libadwaita app in a new or empty folder")
    .argument("<dir>", "the folder; its name becomes the app's")
    .addOption(
      new Option("--style <style>", "how the window is written")
        .choices(["templates", "components"])
        .default("templates"),
    )
    .option("--girder <spec>", "take girder-gtk from this tarball, folder, git URL or version")
    .action(runCommand);

  program
    .command("dev")
    .summary("run an app and reload it on save")
    .description(
      "Run a TypeScript app. A saved .css applies in place; a saved .ui refreshes its companion; " +
        "a saved .ts or .ui restarts the app.",
    )
    .argument("<entry>", "the app's main file")
    .argument("[args...]", "passed on to the app")
    .passThroughOptions()
    .action(runCommand);

  program
    .command("doctor")
    .description("check that this machine can build and run GTK apps, and say how to mend it")
    .action(runCommand);
}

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
  return program;
}
