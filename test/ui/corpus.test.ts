import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { loadUi } from "girder-gtk/ui";
import { packageRoot } from "../../src/package-root.js";
import { faultOf, windowCount } from "./helpers.js";

const folder = join(packageRoot, "../shared/corpus/workbench");
const table = existsSync(folder) ? readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n") : [""];
const [header, ...rows] = table.map((line) => line.split("\t"));
const column = header!.indexOf(`gtk-4.${Gtk.getMinorVersion()}`);
const filesThat = (verdict: string): [string, string][] =>
  rows.flatMap((row) => (row[column]?.startsWith(verdict) ? [[row[0]!, row[column]] as [string, string]] : []));

describe.skipIf(column < 0)("the Workbench demos (skipped without the corpus, or on a GTK that it lacks)", () => {
  it("load where GTK's own builder loads them", () => {
    const files = filesThat("loads");
    expect(files.length).toBeGreaterThan(80);
    for (const [name] of files) {
      const text = readFileSync(join(folder, name), "utf8").replace(/<!\[CDATA\[.*?\]\]>/gs, "");
      const ids = [...text.matchAll(/<(?:object|menu|section|submenu)\b[^>]* id="([^"]+)"/g)].map((match) => match[1]);
      const objects = loadUi(join(folder, name));
      expect(
        Object.keys(objects).filter((id) => objects[id]),
        name,
      ).toEqual(ids);
    }
  });

  it.runIf(filesThat("refused").length > 0)("are refused by the name of what this version lacks", () => {
    const before = windowCount();
    for (const [name, verdict] of filesThat("refused")) {
      const lacking = /([\w-]+)'?$/.exec(verdict)![1]!;
      expect(faultOf(() => loadUi(join(folder, name))).message, name).toContain(`"${lacking}"`);
    }
    expect(windowCount()).toBe(before);
  });

  it("include a template", () => {
    expect(filesThat("template").map(([name]) => name)).toEqual(["custom-widget.ui"]);
    class AwesomeButton extends subclass(Gtk.Button, { template: join(folder, "custom-widget.ui") }) {
      clicks = 0;
      onclicked(): void {
        this.clicks++;
      }
    }
    const button = new AwesomeButton();
    button.emit("clicked");
    expect([button.clicks, (button.child as Gtk.Image).iconName]).toEqual([1, "emoji-people-symbolic"]);
  });
});
