import { formatFault } from "../xml/index.js";
import { BuildError, shown } from "./build-error.js";

/** Does for these `.ui` and schema files what `girder ui` and `girder settings` do. Returns whether it wrote any. */
export async function refreshCompanions(
  files: readonly string[],
  root: string,
  warn: (message: string) => void,
): Promise<boolean> {
  const schemas = files.filter((file) => file.endsWith(".xml"));
  const interfaces = files.filter((file) => !schemas.includes(file));
  const outcomes = [];
  if (schemas.length > 0) {
    const { refreshSchemaCompanions } = await import("../../generator/settings/index.js");
    outcomes.push(...(await refreshSchemaCompanions(schemas.map(shown))));
  }
  if (interfaces.length > 0) {
    const { Companions } = await import("../../generator/ui/index.js");
    outcomes.push(...(await (await Companions.open({ cwd: root })).refresh(interfaces)));
  }
  const faults = outcomes.flatMap((outcome) => outcome.faults);
  if (outcomes.some(({ state }) => state === "failed")) throw new BuildError(faults.map(formatFault).join("\n"));
  for (const fault of faults) warn(formatFault(fault));
  return outcomes.some(({ state }) => state === "written");
}
