import { join } from "node:path";
import type { Options } from "prettier";
import { GeneratorError } from "./errors.js";

/** The app's Prettier settings. They are looked up from the app, since the output may lie in `node_modules`. */
export async function prettierSettings(cwd: string): Promise<Options> {
  const { resolveConfig } = await import("prettier");
  try {
    return (await resolveConfig(join(cwd, "bindings.ts"), { editorconfig: true, useCache: false })) ?? {};
  } catch (error) {
    throw new GeneratorError(`Prettier's settings cannot be read: ${(error as Error).message}`, { file: cwd });
  }
}

export async function formatFile(name: string, text: string, settings: Options): Promise<string> {
  const { format } = await import("prettier");
  return format(text, { ...settings, filepath: name });
}
