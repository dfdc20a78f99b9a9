// What the sweep may touch. It must reach nothing outside its process: no file, network, bus, printer or program.

/** Of these namespaces, only what is listed computes and does nothing else. */
const LISTED = {
  Gio: /^(List(Store|Model)|Menu\w*|Simple(Action|ActionGroup|Permission)|PropertyAction|Action(Group|Map)?|(Themed|Bytes|Emblemed)Icon|Emblem|Cancellable|Notification|(Memory)?(In|Out)putStream|Seekable|Icon|(Data|Buffered)InputStream|DataOutputStream|FileInfo|FileAttributeMatcher|Zlib\w+)$/,
  GObject:
    /^(Value|Binding|BindingGroup|SignalGroup|ParamSpec|type(Name|Parent|Depth|IsA|Children|Interfaces|Fundamental|FromName)|signal(Lookup|Name|ListIds)|(enum|flags)ToString)$/,
  GLib: /^(Bytes|Checksum|Date|DateTime|KeyFile|MatchInfo|Regex|String|Uri|Variant|VariantBuilder|VariantDict|VariantType|(base64|utf8|unichar|markup|ascii|uuid|formatSize|computeChecksum|randomInt|randomDouble|pathGet)\w*)$/,
};

const OUTWARD_TYPES =
  /AppChooser|AppLaunch|Gtk\.File(?!Filter)|Print|PageSetup|LinkButton|About|Video|Media|Directory|Bookmark|Recent|Launcher|Mount|LockButton|Color(Button|Chooser|Dialog)|(Alert|Font)Dialog$|Places|\.Application$|IconTheme|Gdk\.(Display|Seat|Device|Monitor|Clipboard|Drag|Drop)|GL(?!ib)|Vulkan|Ngl|Broadway|Dmabuf|PixbufModule|Gtk\.Settings/;
const OUTWARD_MEMBERS =
  /file(?!r)|(?<!sec|d|meas)uri|url|activate.*link|launch|print(?!able)|debug|help|inspect|runDispose|^save(?!$|To(Png|Tiff)Bytes|ToBuffer)|loadFrom(Path|Dirs|DataDirs)|^(test|init$|initCheck|disableSetlocale|setAllowedBackends)|^Gtk\.Builder\.extend/i;

export function isSwept(label) {
  const [namespace, name] = label.split(".");
  return (LISTED[namespace]?.test(name) ?? true) && !OUTWARD_TYPES.test(label);
}

export function isSweptMember(name, params) {
  // A stream in memory fills all the gigabytes that it is asked for.
  if (name === "truncate") return false;
  return !OUTWARD_MEMBERS.test(name) && !params.some(({ type, scope }) => type === "filename" || scope === "async");
}

/** What every widget inherits is tried on these, and on a few others that the seed picks. */
export const PLAIN_WIDGETS = ["Gtk.Label", "Gtk.Box", "Gtk.Window", "Gtk.Popover", "Gtk.TextView", "Adw.ActionRow"];
