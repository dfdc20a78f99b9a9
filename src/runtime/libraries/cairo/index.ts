import { cairoClasses } from "../../../../gir/cairo/index.js";
import { replaceCairoClasses } from "../../host/cairo.js";
import type { Extension, ForeignRecord } from "../../types/extension.js";
import { loadClasses } from "./classes.js";
import { addressOf, adopt } from "./handles.js";
import { addressOfContext, adoptContext } from "./context.js";

function foreignRecord(name: string): ForeignRecord {
  return {
    gtype: `Cairo${name}`,
    wrap(pointer, address) {
      loadClasses();
      return name === "Context" ? adoptContext(pointer, address) : adopt(name, address);
    },
    address: name === "Context" ? addressOfContext : (value) => addressOf(value, name),
  };
}

/** The types that other libraries take and return. */
const BOXED = ["Context", "Surface", "Pattern", "Region", "FontOptions", "FontFace", "ScaledFont"];
const names = Object.keys(cairoClasses);

export default {
  namespace: "cairo",
  prepare: (module) => replaceCairoClasses(module, names, (name) => loadClasses().get(name)),
  symbols: Object.fromEntries(names.map((name) => [name, () => loadClasses().get(name)])),
  foreign: Object.fromEntries(BOXED.map((name) => [name, foreignRecord(name)])),
} satisfies Extension;
