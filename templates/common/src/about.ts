import Gtk from "girder-gtk/gi/Gtk";
import { appInfo } from "./app.js";

export function showAbout(parent: Gtk.Window | null): void {
  new Gtk.AboutDialog({
    transientFor: parent,
    modal: true,
    logoIconName: appInfo.id,
    programName: appInfo.name,
    version: appInfo.version,
    comments: appInfo.description,
  }).present();
}
