import { cairoClasses } from "../../../../gir/cairo/index.js";
import type { Extension, ForeignRecord } from "../../types/extension.js";
import { loadClasses, replaceNodeGtkClasses } from "./classes.js";
import { addressOf, adopt } from "./handles.js";
import { addressOfContext, adoptContext } from "./context.js";

function foreignRecord(name: string): ForeignRecord {
  return {
    gtype: `Cairo${name}`,
    wrap(pointer, address) {
      loadClasses();
      return name === "Context" ? adoptContext(pointer) : adopt(name, address);
    },
    address: name === "Context" ? addressOfContext : (value) => addressOf(value, name),
  };
}

/** The types that other libraries take and return. */
const BOXED = ["Context", "Surface", "Pattern", "Region", "FontOptions", "FontFace", "ScaledFont"];
const names = Object.keys(cairoClasses);

export default {
  namespace: "cairo",
  prepare: replaceNodeGtkClasses,
  symbols: Object.fromEntries(names.map((name) => [name, () => loadClasses().get(name)])),
  foreign: Object.fromEntries(BOXED.map((name) => [name, foreignRecord(name)])),
} satisfies Extension;
