// The package's public names. One that is added here is kept for ever.
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { runScript, tempProject } from "../support/index.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

const reactive = words("DataWrapper ListWrapper Easings format batch");
/** Each of these comes with its class: `button` with `Button`. */
const factories = words(`
  label button checkBox textField textArea slider dropdown image canvas rect row column stack grid
  margin alignment scrollable tabs tab navigation navigationSidebar menuBar menu menuItem menuSeparator contextMenu
  columnList table numberField dateField searchField passwordField toggle progressBar spinner statusPage formField
  headerBar menuButton`);
const components = words(`
  Window Widget Component Container CustomWidget LayoutWidget Spacer DrawContext Timer
  alert dialog toast openFile openFiles saveFile selectFolder
  when match each slot expanded spacing component defineComponent property runEventLoop stepEventLoop`);
const classOf = (factory: string): string => factory.replace(/^./, (first) => first.toUpperCase());

const entryPoints = {
  "girder-gtk": [...reactive, ...factories, ...factories.map(classOf), ...components],
  "girder-gtk/gi/Gtk": ["default"],
  "girder-gtk/gi-support": ["defineNamespace", "GError"],
  "girder-gtk/runtime": ["GError", "onHandlerError"],
  "girder-gtk/object": ["subclass", "register"],
  "girder-gtk/ui": ["loadUi", "UiError", "loadStylesheet"],
  "girder-gtk/reactive": reactive,
  "girder-gtk/i18n": ["initGettext", "addGettextDomain", "_", "ngettext", "pgettext"],
  "girder-gtk/app": ["initApp", "loadSettings", "addActions", "keepState"],
  "girder-gtk/testing": ["render"],
  "girder-gtk/generator": ["generate", "GeneratorError"],
};

test.each(Object.entries(entryPoints))("%s exports its names and no others", async (specifier, names) => {
  const { stdout, stderr } = await runScript(`console.log(Object.keys(await import("${specifier}")).join(" "))`);
  expect(words(stdout), stderr).toEqual(names.toSorted());
});

test("there are no other entry points", async () => {
  const declared = Object.keys(manifest.exports).map((key) => key.replace(".", "girder-gtk").replace("*", "Gtk"));
  expect(declared.toSorted()).toEqual([...Object.keys(entryPoints), "girder-gtk/package.json"].toSorted());
  const { stderr } = await runScript('import "girder-gtk/dist/cli.js"', { cwd: tempProject() });
  expect(stderr).toContain("ERR_PACKAGE_PATH_NOT_EXPORTED");
});

/** The URLs of all the modules that an import loads. */
async function modulesLoadedBy(specifier: string): Promise<string> {
  const hook = `import { writeSync } from "node:fs";
    export const load = (url, context, next) => (writeSync(1, url + "\\n"), next(url, context));`;
  const { status, stdout, stderr } = await runScript(`
    import { createRequire, register } from "node:module";
    register("data:text/javascript," + encodeURIComponent(${JSON.stringify(hook)}));
    await import("${specifier}");
    console.log(Object.keys(createRequire(import.meta.url).cache).join("\\n"));`);
  expect(status, stderr).toBe(0);
  return stdout;
}

test.each(["girder-gtk/reactive", "girder-gtk/generator"])("%s loads no native code", async (specifier) => {
  expect(await modulesLoadedBy(specifier)).not.toMatch(/node-gtk|\.node$/m);
});

test.each(["girder-gtk", "girder-gtk/object", "girder-gtk/ui", "girder-gtk/app"])(
  "%s loads none of the tools",
  async (specifier) => {
    const modules = await modulesLoadedBy(specifier);
    expect(modules).toContain("node_gtk.node");
    expect(modules).not.toMatch(
      /node_modules\/(fast-xml-parser|ts-morph|prettier|commander|chokidar|tsx|picocolors)\//,
    );
  },
);
