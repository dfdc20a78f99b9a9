import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { appInfo } from "./app.js";

export function showAbout(parent: Gtk.Window | null): void {
  new Adw.AboutWindow({
    transientFor: parent,
    applicationIcon: appInfo.id,
    applicationName: appInfo.name,
    version: appInfo.version,
    comments: appInfo.description,
    developerName: appInfo.author,
    licenseType: Gtk.License.MIT_X11,
  }).present();
}
