// Each trial gets the check's `folder` and the `app` in it.
import { cpSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf } from "../../src/cli/system/probes.js";
import { root, run, say } from "../setup/shell.mjs";
import { ID } from "./sample.mjs";

export const tools = join(root, "../shared/tools");

const INSTALL = "apt-get install -y -qq --no-install-recommends";
const CLICK = "xvfb-run -a ./click.sh";
const HAS_NO_TOOLS = "! command -v node && ! command -v cc && ! test -e /usr/share/gir-1.0/Gtk-4.0.gir";

const shell = (cwd, lines, env) => run("sh", ["-ec", lines.join("\n")], { cwd, env, quiet: true });
const onBareDebian = (cwd, lines) =>
  run(join(tools, "with-bare-debian"), ["sh", "-ec", lines.join("\n")], { cwd, quiet: true });

function build(app, format, env) {
  run("npx", ["girder", "build", format], { cwd: app, env });
}

export const trials = {
  deb({ folder, app }) {
    build(app, "deb");
    say("Installing the deb on a Debian with no Node, compiler or GTK...");
    onBareDebian(folder, [
      `${INSTALL} ./sample/build/*.deb`,
      `${HAS_NO_TOOLS} || exit 1`,
      "dpkg --verify sample",
      `${CLICK} sample`,
      "apt-get remove -y -qq sample",
      "test ! -e /usr/lib/sample",
    ]);
  },

  rpm({ folder, app }) {
    build(app, "rpm");
    say("Unpacking the rpm...");
    shell(folder, ["mkdir rpm", "rpm2cpio sample/build/*.rpm | cpio -idm -D rpm", `${CLICK} rpm/usr/bin/sample`], {
      GSETTINGS_BACKEND: "memory",
    });
  },

  tar({ folder, app }) {
    build(app, "tar");
    say("Unpacking the tar ball...");
    shell(folder, ["tar -xf sample/build/*.tar.gz", `${CLICK} sample-*/bin/sample`], { GSETTINGS_BACKEND: "memory" });
  },

  flatpak({ folder, app }) {
    say("Making a stand-in Flatpak runtime...");
    const env = { FLATPAK_USER_DIR: process.env.FLATPAK_USER_DIR ?? join(folder, "flatpak") };
    run(join(tools, "flatpak-runtime"), [], { env, quiet: true });
    build(app, "flatpak", env);
    say("Installing the Flatpak...");
    const lines = [
      `flatpak install --user -y --noninteractive --reinstall sample/build/${ID}.flatpak`,
      `flatpak run --command=test ${ID} -e /app/share/locale/de/LC_MESSAGES/${ID}.mo`,
      `${CLICK} flatpak run ${ID}`,
    ];
    // Flatpak keeps an app's data under the home folder.
    shell(folder, lines, { ...env, HOME: folder });
  },

  girder({ folder, app }) {
    say("Installing Girder on a Debian with no compiler and no GIR files...");
    // The bare system has no way to the registry, so it gets Node, npm, and a cache of the app's packages.
    cpSync(process.execPath, join(folder, "node/bin/node"));
    const npm = dirname(dirname(realpathSync(outputOf("sh", "-c", "command -v npm"))));
    cpSync(npm, join(folder, "node/npm"), { recursive: true });
    cpSync(app, join(folder, "bare"), {
      recursive: true,
      filter: (path) => !/\/sample\/(node_modules|build)$/.test(path),
    });
    const cache = ["--cache", join(folder, "npm-cache")];
    run("npm", ["ci", "--ignore-scripts", ...cache], { cwd: join(folder, "bare"), quiet: true });
    cpSync(new URL("bare-install.mjs", import.meta.url), join(folder, "bare-install.mjs"));
    const registry = outputOf("npm", "config", "get", "registry");
    onBareDebian(folder, [
      `${INSTALL} gir1.2-adw-1 gir1.2-girepository-2.0 libgirepository-1.0-1 librsvg2-common libglib2.0-bin libglib2.0-dev-bin`,
      `${HAS_NO_TOOLS} || exit 1`,
      "ln -s ../npm/bin/npm-cli.js node/bin/npm && ln -s ../npm/bin/npx-cli.js node/bin/npx",
      'export PATH="$PWD/node/bin:$PATH" npm_config_cache="$PWD/npm-cache" npm_config_offline=true',
      `export npm_config_registry='${registry}' GSETTINGS_BACKEND=memory`,
      "node bare-install.mjs",
      `${CLICK} npm --prefix bare start`,
      "cd bare && xvfb-run -a npx girder doctor && npm run build && cd ..",
      `${CLICK} bare/build/app/bin/sample`,
    ]);
  },
};
