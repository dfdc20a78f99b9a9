/* Whether this machine has the schemas and resources that a file names. */
import { checkUi, type Machine, type TypeSource } from "../../markup/check/index.js";
import { quote } from "../../markup/check/suggest.js";
import { parseUi } from "../../markup/parse.js";
import { decodeUi } from "../../markup/source.js";
import { throwErrors, UiError } from "../../markup/ui-error.js";
import { boundClass } from "../gtk.js";
import { readResource, resourceUrl } from "../resources.js";
import { guardBindings } from "./libraries.js";

function schemaProblem(id: string, path: string | undefined): string | undefined {
  const schema = boundClass("GSettingsSchemaSource").getDefault()?.lookup(id, true);
  if (!schema) {
    return `The schema ${quote(id)} is not installed. Call initApp() first, or compile it and set GSETTINGS_SCHEMA_DIR.`;
  }
  const own = schema.getPath();
  if (path === undefined) return own ? undefined : `The schema ${quote(id)} has no path. Give it the property "path".`;
  if (own && own !== path) return `The schema ${quote(id)} lies at ${own}. Remove the property "path".`;
  return /^\/([^/]+\/)*$/.test(path)
    ? undefined
    : `A settings path starts and ends with "/", and ${quote(path)} does not.`;
}

export function machineOf(types: () => TypeSource): Machine {
  /** A template may name its own resource, for a list inside each row. */
  const reading = new Set<string>();
  const itemTemplateProblem = (path: string): string | undefined => {
    if (reading.has(path)) return undefined;
    reading.add(path);
    try {
      const url = resourceUrl(path);
      const bytes = readResource(url);
      if (isPrecompiled(bytes)) return undefined;
      const result = checkUi(parseUi(decodeUi(bytes, url.href)), types(), { loading: true, onlyFatal: true });
      throwErrors(result.faults);
      guardBindings(result.guarded);
      return undefined;
    } catch (error) {
      if (!(error instanceof UiError)) throw error;
      return `Cannot use the list item template: ${error.message.split("\n")[0]}`;
    } finally {
      reading.delete(path);
    }
  };
  return { schemaProblem, itemTemplateProblem };
}

/** `gtk4-builder-tool` and GTK itself can turn a file into a binary form, which starts so. */
export function isPrecompiled(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "GBU\0";
}
