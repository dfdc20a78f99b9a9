import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { hasCommand } from "../../src/cli/system/probes.js";
import { tempFolder } from "../support/index.js";
import { descendantsOf, faultOf, listView, ui } from "./helpers.js";

const XML =
  '<interface>\n<object class="GtkLabel" id="a"><property name="label">Größe\n€</property></object>\n</interface>';
const labelOf = (objects: Record<string, unknown>): string => (objects["a"] as Gtk.Label).label;
const picture = (property: string, name: string, id = property): string =>
  `<object class="GtkPicture" id="${id}"><property name="${property}">${name}</property></object>`;
const widthOf = (object: unknown): number | undefined => (object as Gtk.Picture).paintable?.getIntrinsicWidth();

function png(width: number): Uint8Array {
  const pixels = new GLib.Bytes(new Uint8Array(width * 4));
  return Gdk.MemoryTexture.new(width, 1, Gdk.MemoryFormat.R8G8B8A8, pixels, width * 4)
    .saveToPngBytes()
    .getData()!;
}

function registerResources(prefix: string, files: Record<string, string | Uint8Array>): void {
  const list = Object.keys(files).map((name) => `<file>${name}</file>`);
  const index = `<gresources><gresource prefix="${prefix}">${list.join("")}</gresource></gresources>`;
  const cwd = tempFolder({ ...files, "app.gresource.xml": index });
  execFileSync("glib-compile-resources", ["app.gresource.xml"], { cwd });
  Gio.resourcesRegister(Gio.resourceLoad(join(cwd, "app.gresource")));
}

describe("a source", () => {
  it("is a path, a URL, a resource, bytes or text", () => {
    const path = join(tempFolder({ "a #1.ui": XML }), "a #1.ui");
    registerResources("/test/plain", { "a.ui": XML });
    const [url, bytes] = [pathToFileURL(path), new TextEncoder().encode(XML)];
    const resource = "resource:///test/plain/a.ui";
    const sources = [path, url, url.href, resource, new URL(resource), bytes, new GLib.Bytes(bytes), { xml: XML }];
    expect(sources.map((source) => labelOf(loadUi(source)))).toEqual(sources.map(() => "Größe\n€"));
  });

  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${XML}`)],
    ["UTF-16 and CRLF", Buffer.from(`\ufeff${XML.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["a code page", Buffer.from(`<?xml version="1.0" encoding="cp1252"?>${XML.replace("€", "\x80")}`, "latin1")],
    ["blank lines before the declaration", Buffer.from(`\n\n<?xml version="1.0"?>\n${XML}`)],
  ])("gives the same widgets with %s", (_, bytes) => {
    expect(labelOf(loadUi(bytes))).toBe("Größe\n€");
  });

  it("is named when it cannot be read", () => {
    expect(faultOf(() => loadUi("nowhere.ui")).message).toMatch(/^nowhere\.ui:1:1: Cannot read the file: no such file/);
    expect(faultOf(() => loadUi("resource:///no/where.ui")).message).toMatch(/Register its bundle first/);
    expect(faultOf(() => loadUi("https://example.invalid/a.ui")).message).toMatch(/Only URLs that start with/);
    expect(() => loadUi(XML)).toThrow(/Pass the XML as \{ xml \}/);
    expect(() => loadUi(42 as unknown as string)).toThrow(/^loadUi takes a companion's default export.* got 42$/);
  });

  it("is refused as a companion of another format", () => {
    expect(faultOf(() => loadUi({ format: 99, file: "a.ui", xml: XML })).message).toMatch(/format 99.*"girder ui"/);
  });
});

describe("a relative file name", () => {
  it("resolves from the file's folder", () => {
    const name = "art/a &amp; b.png";
    const { xml } = ui(`${picture("paintable", name)}${picture("file", `\n${name}\n`)}
      <object class="GtkImage" id="image"><property name="file">${name}</property></object>
      ${listView(picture("paintable", name))}`);
    const folder = tempFolder({ "it's & <here>/a.ui": xml, "it's & <here>/art/a & b.png": png(7) });
    const { paintable, file, image, view } = loadUi(join(folder, "it's & <here>/a.ui"));
    const window = new Gtk.Window({ child: view as Gtk.Widget });
    onTestFinished(() => window.destroy());
    window.present();
    const item = descendantsOf(window).find((widget) => widget instanceof Gtk.Picture);
    expect([paintable, file, image, item].map(widthOf)).toEqual([7, 7, 7, 7]);
  });

  it("resolves from a resource's folder", () => {
    const { xml } = ui(picture("paintable", "a.png") + picture("file", "a.png"));
    registerResources("/test/art", { "a.ui": xml, "a.png": png(5) });
    expect(Object.values(loadUi("resource:///test/art/a.ui")).map(widthOf)).toEqual([5, 5]);
  });

  it("is a fault, and not the end of the process, when it names a missing resource", () => {
    const error = faultOf(() => loadUi(ui(picture("paintable", "resource:///no/where.png"))));
    expect(error.message).toMatch(/^<xml>:2:\d+: Cannot load the image: /);
  });
});

describe("a Blueprint file", () => {
  const blueprint = (): string => join(tempFolder({ "a.blp": 'using Gtk 4.0;\nLabel a { label: "Hi"; }\n' }), "a.blp");

  it.runIf(hasCommand("blueprint-compiler"))("goes through blueprint-compiler", () => {
    expect(labelOf(loadUi(blueprint()))).toBe("Hi");
  });

  it("says so where that is not installed", () => {
    vi.stubEnv("PATH", "");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(faultOf(() => loadUi(blueprint())).message).toMatch(/needs blueprint-compiler, which is not installed/);
  });
});
