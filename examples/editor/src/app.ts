import { initApp, loadSettings } from "girder-gtk/app";
import schema from "../data/org.example.Jotter.gschema.js";

export const appInfo = initApp(import.meta.url);
export const settings = loadSettings(schema);
