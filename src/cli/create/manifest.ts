import { ownManifest } from "../own-manifest.js";
import { oldestNode } from "../system/node-version.js";

export type Style = "templates" | "components";

const TOOLS = ["@types/node", "tsx", "typescript", "vitest", "xvfb-maybe"];

function scriptsFor(style: Style): Record<string, string> {
  const afterUi = (command: string): string => (style === "templates" ? `girder ui src && ${command}` : command);
  return {
    start: afterUi("node --import tsx src/main.ts"),
    dev: "girder dev src/main.ts",
    test: afterUi("xvfb-maybe --auto-servernum -- vitest run"),
    build: afterUi("tsc -p tsconfig.build.json"),
    typecheck: afterUi("tsc"),
    postinstall: style === "templates" ? "girder generate && girder ui src" : "girder generate",
    // npm runs this one, and not postinstall, after `npm update` and `npm install <package>`.
    dependencies: "girder generate",
  };
}

/** The text of a new app's package.json. Its tools have the versions that Girder is tested with. */
export function manifestFor(name: string, style: Style, girder: string): string {
  const { dependencies, devDependencies } = ownManifest();
  const versions = { ...dependencies, ...devDependencies };
  // npm knows a package from the registry by its name, and any other by where it came from.
  const girderIdentity = /[:/]/.test(girder) ? girder.replace(/#.*/, "") : "girder-gtk";
  const manifest = {
    name,
    version: "0.1.0",
    private: true,
    type: "module",
    engines: { node: `>=${oldestNode}` },
    scripts: scriptsFor(style),
    girder: { namespaces: ["Gtk-4.0", "Adw-1"] },
    dependencies: { "girder-gtk": girder },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, versions[tool]])),
    allowScripts: { esbuild: true, "node-gtk": true, [girderIdentity]: true },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
