import { type Command, Option } from "commander";
import { runCommand } from "./declare.js";

export function declareProjectCommands(program: Command): void {
  program
    .command("create")
    .description("start a libadwaita app in a new or empty folder")
    .argument("<dir>", "the folder; its name becomes the app's")
    .addOption(
      new Option("--style <style>", "how the window is written")
        .choices(["templates", "components"])
        .default("templates"),
    )
    .option("--id <id>", "the application id (default: org.example.<Name>)")
    .option("--girder <spec>", "take girder-gtk from this tarball, folder, git URL or version")
    .action(runCommand);

  program
    .command("settings")
    .description("check GSettings schemas and write their typed companions (x.gschema.ts)")
    .argument("<file...>", ".gschema.xml files, or their folder")
    .option("--check", "write nothing, and fail on a stale companion")
    .action(runCommand);

  program
    .command("i18n")
    .description("gather the app's messages into po/<id>.pot, and merge them into each .po")
    .option("--add <language>", "start a catalogue, as in de or pt_BR (repeatable)", (name, earlier?: string[]) => [
      ...(earlier ?? []),
      name,
    ])
    .option("--check", "write nothing, and fail on a stale file")
    .action(runCommand);

  program
    .command("dev")
    .summary("run an app and reload it on save")
    .description(
      "Run a TypeScript app. A saved .css applies in place; a saved .ui refreshes its companion; " +
        "a saved .ts, .ui, schema, resource, icon or catalogue restarts the app.",
    )
    .argument("<entry>", "the app's main file")
    .argument("[args...]", "passed on to the app")
    .option("--browser", "show the app in a browser, through GTK's Broadway on 127.0.0.1")
    .option("--port <number>", "the port of --browser (default: the first free one from 8085)")
    .passThroughOptions()
    .action(runCommand);
}
