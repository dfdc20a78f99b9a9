/* What the declarations of the commands share. */
import { type Command, Option } from "commander";

interface CommandModule {
  /** Gets the operands and the parsed options, and resolves with the exit status. */
  run(args: string[], options: object): Promise<number>;
}

/** Commands load on demand, so that `--help` is quick and `doctor` works when the native modules do not. */
export async function runCommand(this: Command): Promise<void> {
  const { run } = (await import(`../commands/${this.name()}.ts`)) as CommandModule;
  process.exitCode = await run(this.args, this.opts());
}

function repeatable(flags: string, description: string): Option {
  return new Option(flags, `${description} (repeatable)`)
    .argParser((value: string, earlier: string[]) => [...earlier, value])
    .default([], "none");
}

export const girDirOption = (): Option => repeatable("--gir-dir <dir>", "search this folder before the system's");
export const targetOption = (): Option =>
  repeatable("--target <Name=version>", "leave out all that is newer, as in Gtk=4.6");
