import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gatherMessages } from "../../../generator/messages/gather.js";
import { templateText } from "../../../generator/messages/template.js";
import { SOURCES } from "../../app-data/layout.js";
import { findApp, resourcePathOf } from "../../app-description/index.js";
import { writeFileAtomic } from "../../files/index.js";
import { packageRoot } from "../../package-root.js";
import type { AppNames } from "./names.js";

/** The app's name is a message too, unless the app has that message already, as one named Welcome does. */
function withName(catalogue: string, title: string): string {
  return catalogue.includes(`msgid "${title}"\n`) ? catalogue : `${catalogue}\nmsgid "${title}"\nmsgstr "${title}"\n`;
}

/** The files of one folder of templates/, by their name in the app. */
export function fillTemplate(template: string, { title, applicationId }: AppNames): [string, string][] {
  const folder = join(packageRoot, "templates", template);
  const fill = (text: string): string =>
    text
      .replaceAll("{{title}}", title)
      .replaceAll("{{applicationId}}", applicationId)
      .replaceAll("{{resourcePath}}", resourcePathOf(applicationId));
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => {
      const text = fill(readFileSync(join(folder, name), "utf8"));
      // npm leaves a .gitignore out of a tarball.
      return [name === "gitignore" ? ".gitignore" : fill(name), name.endsWith(".po") ? withName(text, title) : text];
    });
}

/** Writes a new app's `.pot` file, as `girder i18n` would. That needs none of gettext's tools. */
export function writeMessageTemplate(root: string): void {
  const app = findApp(root);
  writeFileAtomic(join(root, SOURCES.catalogues, `${app.id}.pot`), templateText(app, gatherMessages(app).messages));
}
