import { ownManifest } from "../own-manifest.js";
import { oldestNode } from "../system/node-version.js";
import type { AppNames } from "./names.js";

export type Style = "templates" | "components";

const TOOLS = ["@types/node", "tsx", "typescript", "vitest", "xvfb-maybe"];

function scriptsFor(style: Style): Record<string, string> {
  const companions = style === "templates" ? "girder ui src && girder settings data" : "girder settings data";
  return {
    start: `${companions} && node --import tsx src/main.ts`,
    dev: "girder dev src/main.ts",
    test: `${companions} && xvfb-maybe --auto-servernum -- vitest run`,
    typecheck: `${companions} && tsc`,
    i18n: "girder i18n",
    build: "girder build",
    package: "girder build tar deb",
    postinstall: `girder generate && ${companions}`,
    // npm runs this one, and not postinstall, after `npm update` and `npm install <package>`.
    dependencies: "girder generate",
  };
}

/** The text of a new app's package.json. Its tools have the versions that Girder is tested with. */
export function manifestFor(names: AppNames, style: Style, girder: string): string {
  const { dependencies, devDependencies } = ownManifest();
  const versions = { ...dependencies, ...devDependencies };
  // npm knows a package from the registry by its name, and any other by where it came from.
  const girderIdentity = /[:/]/.test(girder) ? girder.replace(/#.*/, "") : "girder-gtk";
  const manifest = {
    name: names.packageName,
    version: "0.1.0",
    description: "Greets you by name",
    author: `The ${names.title} developers`,
    homepage: `https://example.org/${names.packageName}`,
    license: "UNLICENSED",
    private: true,
    type: "module",
    engines: { node: `>=${oldestNode}` },
    scripts: scriptsFor(style),
    girder: {
      namespaces: ["Gtk-4.0", "Adw-1"],
      app: { id: names.applicationId, name: names.title, entry: "src/main.ts", categories: ["Utility"] },
    },
    dependencies: { "girder-gtk": girder },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, versions[tool]])),
    allowScripts: { esbuild: true, "node-gtk": true, [girderIdentity]: true },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
