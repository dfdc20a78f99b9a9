import { initApp, loadSettings } from "girder-gtk/app";
// `girder settings` writes this module from the schema. It types each key.
import schema from "../data/{{applicationId}}.gschema.js";

/** What package.json says of the app. From here on its resources, icons and translations are there. */
export const appInfo = initApp(import.meta.url);
export const settings = loadSettings(schema);
