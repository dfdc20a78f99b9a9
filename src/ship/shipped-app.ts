/* What a build asks of an app's description beyond what running it does. */
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { isCommandName } from "../app-description/names.js";
import { type AppDescription, AppError } from "../app-description/index.js";
import { outputOf } from "../cli/system/probes.js";
import { BuildError, shown } from "./build-error.js";
import { checkCategories } from "./desktop/categories.js";
import { oneLine } from "./text.js";

export interface ShippedApp extends AppDescription {
  readonly entry: string;
  /** In seconds: the date of the release, and of each file in a package. */
  readonly time: number;
}

const DAY = 24 * 60 * 60;

export const appFault = ({ root }: AppDescription, [key, ...rest]: [string, ...number[]], reason: string): AppError =>
  new AppError(root, ["girder", "app", key, ...rest], `girder.app.${key} ${reason}`);

/** Never the present, so that two builds are the same. */
function timeOf(root: string): number {
  const chosen = process.env["SOURCE_DATE_EPOCH"];
  if (chosen && !/^\d{1,10}$/.test(chosen)) {
    throw new BuildError(`SOURCE_DATE_EPOCH must be a whole number of seconds, got ${JSON.stringify(chosen)}`);
  }
  const known = chosen || outputOf("git", "-C", root, "log", "-1", "--no-show-signature", "--format=%ct", "--", ".");
  return known ? Number(known) : Math.floor(statSync(join(root, "package.json")).mtimeMs / 1000 / DAY) * DAY;
}

function entryOf(app: AppDescription): string {
  const { entry } = app;
  if (!entry) throw appFault(app, ["entry"], 'is missing. Name the app\'s first module, such as "src/main.ts".');
  if (statSync(entry, { throwIfNoEntry: false })?.isFile()) return entry;
  throw appFault(app, ["entry"], `names ${shown(entry)}, and there is no such file.`);
}

export function checkForShipping(app: AppDescription): ShippedApp {
  const entry = entryOf(app);
  if (!isCommandName(app.command)) {
    const reason = `the name ${JSON.stringify(app.command)} cannot name a command. Set girder.app.command.`;
    throw new AppError(app.root, ["name"], reason);
  }
  if (!/^[A-Za-z\d][\w.+~-]{0,99}$/.test(app.version)) {
    const reason = `the version ${JSON.stringify(app.version)} cannot be a package's. Write it as in "1.2.0".`;
    throw new AppError(app.root, ["version"], reason);
  }
  if (oneLine(app.name) === "") throw appFault(app, ["name"], "has nothing to show.");
  const icon = join(app.root, "data/icons", app.id);
  if (!existsSync(`${icon}.svg`) && !existsSync(`${icon}.png`)) {
    throw new BuildError(`${shown(icon)}.svg: the app's icon is missing. Add this file, or a PNG of the same name.`);
  }
  checkCategories(app.categories, (index, reason) => appFault(app, ["categories", index], reason));
  app.mimeTypes.forEach((type, index) => {
    if (/^[a-z][a-z\d-]*\/[\w.+-]+$/.test(type)) return;
    throw appFault(app, ["mimeTypes", index], `has ${JSON.stringify(type)}, which is no media type like "text/plain".`);
  });
  return { ...app, entry, time: timeOf(app.root) };
}
