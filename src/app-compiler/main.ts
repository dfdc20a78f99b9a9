// `initApp` runs this as a process of its own, so that an app loads none of the compiler: main ROOT CACHE.
import { findApp } from "../app-description/index.js";
import { formatFault } from "../xml/index.js";
import { refreshCache } from "./cache.js";

const [root = "", cache = ""] = process.argv.slice(2);
try {
  for (const warning of refreshCache(findApp(root), cache)) console.error(formatFault(warning));
} catch (error) {
  console.error(error instanceof Error && !process.env["GIRDER_DEBUG"] ? error.message : error);
  process.exitCode = 1;
}
