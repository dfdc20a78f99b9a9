import { adwCallRules } from "../../../gir/Adw/rules.js";
import { gdkCallRules } from "../../../gir/Gdk/rules.js";
import { pixbufCallRules } from "../../../gir/GdkPixbuf/rules.js";
import { gioCallRules } from "../../../gir/Gio/rules.js";
import { glibCallRules } from "../../../gir/GLib/rules.js";
import { gobjectCallRules } from "../../../gir/GObject/rules.js";
import { grapheneCallRules } from "../../../gir/Graphene/rules.js";
import { gskCallRules } from "../../../gir/Gsk/rules.js";
import { gtkCallRules } from "../../../gir/Gtk/rules.js";
import { pangoCallRules } from "../../../gir/Pango/rules.js";
import type { Extension } from "../types/extension.js";
import { gdkChecks } from "./Gdk/rules.js";
import { pixbufChecks } from "./GdkPixbuf/rules.js";
import { gioChecks } from "./Gio/rules.js";
import { glibChecks } from "./GLib/rules.js";
import { gobjectChecks } from "./GObject/rules.js";
import { gtkChecks } from "./Gtk/rules.js";
import { pangoChecks } from "./Pango/rules.js";

/** Each library's rules for calls, with their checks. */
export const ruleBooks: readonly Extension[] = [
  { namespace: "GLib", rules: { version: "2.0", calls: glibCallRules, checks: glibChecks } },
  { namespace: "GObject", rules: { version: "2.0", calls: gobjectCallRules, checks: gobjectChecks } },
  { namespace: "Gio", rules: { version: "2.0", calls: gioCallRules, checks: gioChecks } },
  { namespace: "Pango", rules: { version: "1.0", calls: pangoCallRules, checks: pangoChecks } },
  { namespace: "GdkPixbuf", rules: { version: "2.0", calls: pixbufCallRules, checks: pixbufChecks } },
  { namespace: "Graphene", rules: { version: "1.0", calls: grapheneCallRules } },
  { namespace: "Gsk", rules: { version: "4.0", calls: gskCallRules } },
  { namespace: "Gdk", rules: { version: "4.0", calls: gdkCallRules, checks: gdkChecks } },
  { namespace: "Gtk", rules: { version: "4.0", calls: gtkCallRules, checks: gtkChecks } },
  { namespace: "Adw", rules: { version: "1", calls: adwCallRules } },
];
