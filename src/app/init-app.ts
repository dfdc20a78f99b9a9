import { COMPILED } from "../app-data/layout.js";
import { findApp, resourcePathOf } from "../app-description/index.js";
import { _, initGettext } from "../i18n/index.js";
import { describe } from "../runtime/errors/describe.js";
import { locateData } from "./locate-data.js";
import { nameProgram, registerResources, registerSchemas } from "./register-data.js";
import { isUnderTest } from "./test-runner.js";

/** What the app's package.json says of it. */
export interface AppInfo {
  readonly id: string;
  /** In the user's language, as is `description`. */
  readonly name: string;
  readonly version: string;
  readonly description: string | undefined;
  /** The author's name. */
  readonly author: string | undefined;
  readonly license: string | undefined;
  readonly homepage: string | undefined;
  /** Where `data/resources` lies among the resources: `/org/example/Notes`. */
  readonly resourcePath: string;
}

let current: { readonly info: AppInfo; readonly schemaFolder: string | undefined } | undefined;

/** The app, once `initApp` has run. */
export const currentApp = (): typeof current => current;

function folderOf(url: unknown): string {
  const { fileURLToPath } = process.getBuiltinModule("node:url");
  const { isAbsolute, dirname } = process.getBuiltinModule("node:path");
  const text = url instanceof URL ? url.href : url;
  if (typeof text === "string" && text.startsWith("file:")) return dirname(`${fileURLToPath(text)}.`);
  if (typeof text === "string" && isAbsolute(text)) return text;
  throw new TypeError(`initApp takes import.meta.url of one of the app's modules, got ${describe(url)}`);
}

/**
 * Makes the app's resources, icons, translations and schemas available. In a checkout it first compiles what is
 * stale. Call it before anything is translated or shown. A second call does nothing.
 *
 * @param url `import.meta.url` of any of the app's modules.
 * @throws For a fault in package.json or in the app's data. The message starts with its place.
 */
export function initApp(url: string | URL): AppInfo {
  if (current) return current.info;
  const { existsSync } = process.getBuiltinModule("node:fs");
  const app = findApp(folderOf(url));
  const { compiled, catalogues } = locateData(app);
  const { id, version, description, author, license, homepage } = app;
  const resourcePath = resourcePathOf(id);

  if (isUnderTest()) process.env["GSETTINGS_BACKEND"] = "memory";
  nameProgram(id);
  initGettext(id, catalogues);
  const hasSchemas = existsSync(`${compiled}/${COMPILED.schemas}`);
  if (hasSchemas) registerSchemas(compiled);
  const resources = `${compiled}/${COMPILED.resources}`;
  if (existsSync(resources)) registerResources(resources, resourcePath);

  const translated = { name: _(app.name), description: description && _(description) };
  const info = Object.freeze({ id, ...translated, version, author: author?.name, license, homepage, resourcePath });
  current = { info, schemaFolder: hasSchemas ? compiled : undefined };
  return info;
}
