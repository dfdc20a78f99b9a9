import type { CallRule, LibraryRules } from "../rules-schema.js";

/** GLib ends the process where it cannot get the memory. */
const BUFFER_SIZES = [0, 2 ** 31] as const;

export const gioRules = (): LibraryRules => ({
  properties: [
    {
      types: "GListModel",
      properties: "model",
      check: "acyclic",
      reason: "a model that wraps itself is asked for its items without end",
    },
    {
      types: "GApplication",
      properties: "application-id",
      check: "Gio.applicationId",
      reason: "GIO's own message does not say what an id looks like",
    },
    {
      types: "GSettings",
      properties: "schema schema-id",
      check: "Gio.schema",
      reason: "GIO ends the process over a schema that is not installed",
    },
    {
      types: "GSettings",
      properties: "path settings-schema schema schema-id",
      check: "Gio.settingsPath",
      reason: "GIO ends the process over a path that does not fit the schema",
    },
    {
      types: "GBufferedInputStream GBufferedOutputStream",
      properties: "buffer-size",
      check: "range",
      range: BUFFER_SIZES,
      reason: "GIO allocates that many bytes at once",
    },
    {
      types: "GPropertyAction",
      properties: "property-name",
      check: "Gio.actionProperty",
      reason: "GIO goes on without the property, and an action is one more road to it",
    },
  ],
});

export const gioCallRules = (): CallRule[] => [
  {
    of: "Gio.Menu Gio.MenuItem Gio.Notification",
    takes: ["detailed_action:utf8"],
    check: "Gio.actionName",
    reason: "GIO ends the process over a name that it cannot parse",
  },
  {
    of: "Gio.MenuModel",
    takes: ["item_index:"],
    check: "Gio.menuIndex",
    reason: "GIO indexes its items with it, unchecked",
  },
  {
    of: "Gio.MenuItem",
    takes: ["model:", "item_index:"],
    check: "Gio.indexOfMenu",
    reason: "GIO indexes the items with it, unchecked",
  },
  {
    of: "Gio.Menu",
    takes: ["section submenu item:Gio.MenuModel Gio.MenuItem"],
    check: "Gio.menuLink",
    reason: "a menu that contains itself is followed without end",
  },
  {
    of: "Gio.ListModel Gio.MenuModel",
    members: "itemsChanged",
    check: "Gio.itemsChanged",
    reason: "a view believes it, and asks for items that are not there",
  },
  {
    of: "Gio.PropertyAction",
    takes: ["object:", "property_name:"],
    check: "GObject.boundProperty",
    reason: "GIO goes on without the property, and an action is one more road to it",
  },
  {
    of: "Gio.Settings",
    members: "new*",
    check: "Gio.settingsArguments",
    reason: "GIO ends the process over a path that does not fit the schema",
  },
  {
    of: "Gio.Settings",
    takes: ["key:"],
    check: "Gio.settingsKey",
    reason: "GIO ends the process over a key that the schema lacks, and does not name one of another type",
  },
  {
    of: "Gio.Settings",
    members: "bind*",
    takes: ["object:", "property:"],
    check: "GObject.boundProperty",
    reason: "a binding is one more road to the property",
  },
  {
    of: "Gio.Settings",
    members: "getChild",
    check: "Gio.settingsChild",
    reason: "GIO ends the process over a child that the schema lacks",
  },
  {
    of: "Gio.SettingsSchema",
    members: "getKey",
    check: "Gio.schemaKey",
    reason: "GIO ends the process over a key that the schema lacks",
  },
  {
    of: "Gio.InputStream Gio.BufferedInputStream Gio.BufferedOutputStream Gio.Socket",
    members: "readBytes readBytesAsync newSized setBufferSize receiveBytes*",
    takes: ["count size:"],
    check: "range",
    range: BUFFER_SIZES,
    reason: "GIO allocates that many bytes at once",
  },
  {
    of: "Gio.Seekable",
    members: "truncate",
    takes: ["offset:"],
    check: "range",
    range: [0, Number.MAX_SAFE_INTEGER],
    reason: "a stream in memory takes a negative length for a huge one",
  },
  {
    of: "Gio.Cancellable",
    members: "getFd makePollfd",
    when: "after",
    check: "Gio.noteDescriptor",
    reason: "releaseFd() has to know",
  },
  {
    of: "Gio.Cancellable",
    members: "releaseFd",
    check: "Gio.holdsDescriptor",
    reason: "GIO asserts that the descriptor was asked for",
  },
  {
    of: "Gio.FileInfo",
    members: "getName getDisplayName getEditName",
    check: "Gio.wasQueried",
    reason: "the result would be null",
  },
];
