// A process of its own, so that `girder ui` loads no library: print-facts NAME VERSION
// It reads the names of properties by class, and prints what only the library knows of them.
import { readFileSync } from "node:fs";
import { loadTypelib } from "../../runtime/internal.js";
import { liveTypes } from "./live-types.js";

const [library = "", version = ""] = process.argv.slice(2);
loadTypelib(library, version);

const facts: Record<string, object> = {};
for (const [name, properties] of Object.entries(JSON.parse(readFileSync(0, "utf8")) as Record<string, string[]>)) {
  const type = liveTypes.type(name);
  if (type?.kind !== "class") continue;
  for (const property of properties) {
    const { range, alwaysNotifies } = type.property(property) ?? {};
    // JSON has no infinity.
    if (range?.every(Number.isFinite)) facts[`${name}.${property}`] = { range, alwaysNotifies };
    else if (alwaysNotifies) facts[`${name}.${property}`] = { alwaysNotifies };
  }
}
console.log(JSON.stringify(facts));
