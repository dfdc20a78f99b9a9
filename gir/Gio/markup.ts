import type { LibraryMarkup } from "../markup-schema.js";

const MADE_BY_GIO = { notBuildable: "GIO makes it as the result of a call" };

export const gioMarkup = (): LibraryMarkup => ({
  GBinding: { notBuildable: "use bind-source on a <property>, or a <binding>" },
  "GFileEnumerator GInetAddress GDBusObjectManagerClient GFileIOStream GUnixFDMessage": MADE_BY_GIO,
  GDBusObjectManagerServer: { notBuildable: "make it in code, and pass it in the objects option" },
  GSettings: { requires: [["schema-id", "schema"]] },
});
