import type { Command } from "commander";
import { girDirOption, runCommand, targetOption } from "./declare.js";

export function declareInterfaceCommands(program: Command): void {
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
    .description("show a .ui file with no app around it, and reload it on each save")
    .argument("<file>", "a .ui file")
    .option("--png <out>", "save a picture instead of opening a window")
    .option("--dark", "use the dark style")
    .option("--size <WxH>", "the size of the window, as in 360x640")
    .action(runCommand);
}
