import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shellQuote } from "../../cli/shell-quote.js";
import { packagingTools } from "../../cli/system/requirements.js";
import { PREFIX } from "../output-folder.js";
import { appFault, type ShippedApp } from "../shipped-app.js";
import { runTool, tryTool } from "../tools.js";
import type { Format } from "./format.js";

const GNOME = { runtime: "org.gnome.Platform", version: "50" };
/** A window, and nothing of the user's files or the network. */
const PERMISSIONS = ["--share=ipc", "--socket=wayland", "--socket=fallback-x11", "--device=dri"];
const BRANCH = "master";

function manifestOf({ id, command, flatpak }: ShippedApp) {
  const { runtime = GNOME.runtime, runtimeVersion = GNOME.version, finishArgs = PERMISSIONS } = flatpak;
  return {
    id,
    runtime,
    "runtime-version": runtimeVersion,
    sdk: flatpak.sdk ?? runtime.replace(/\.Platform$/, ".Sdk"),
    command,
    "finish-args": finishArgs,
    // Otherwise the translations go into an extension, which a bundle does not hold.
    "separate-locales": false,
    // It would run a program that SDKs no longer have. The metainfo is exported without it.
    "appstream-compose": false,
    "build-options": { "no-debuginfo": true },
    modules: [
      {
        name: command,
        buildsystem: "simple",
        "build-commands": ["cp -a bin lib share /app/"],
        sources: [{ type: "dir", path: PREFIX }],
      },
    ],
  };
}

async function missingRuntimes(manifest: ReturnType<typeof manifestOf>): Promise<string[]> {
  const missing: string[] = [];
  for (const name of new Set([manifest.runtime, manifest.sdk])) {
    const ref = `${name}//${manifest["runtime-version"]}`;
    if (!(await tryTool("flatpak", ["info", "--", ref])).succeeded) missing.push(ref);
  }
  return missing;
}

/**
 * OSTree stamps a bundle with the present, and has no option against that. The bundle is a GVariant tuple whose second
 * member is that stamp, and whose last four bytes say where the first member ends. No checksum covers it.
 */
function restamp(bundle: string, madeAfter: number, time: number): void {
  const bytes = readFileSync(bundle);
  const offset = Math.ceil(bytes.readUInt32LE(bytes.length - 4) / 8) * 8;
  const stamp = offset + 8 <= bytes.length ? Number(bytes.readBigUInt64BE(offset)) : 0;
  if (stamp < Math.floor(madeAfter) || stamp > Date.now() / 1000) return;
  bytes.writeBigUInt64BE(BigInt(time), offset);
  writeFileSync(bundle, bytes);
}

export const flatpak: Format = {
  tools: [packagingTools.flatpak],
  filesFor(app) {
    if (!/^\w+(\.\w+)+\.[\w-]+$/.test(app.id)) {
      throw appFault(app, ["id"], `is "${app.id}", and Flatpak needs three parts or more, with "-" in the last only.`);
    }
    return [`${app.id}.json`, `${app.id}.flatpak`];
  },
  async pack({ prefix: { app }, stage, scratch, signal }) {
    const manifest = manifestOf(app);
    const file = join(stage, `${app.id}.json`);
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
    const missing = await missingRuntimes(manifest);
    if (missing.length > 0) {
      const command = `flatpak install --user flathub ${missing.map(shellQuote).join(" ")}`;
      return `The Flatpak bundle needs ${missing.join(" and ")}, and a build downloads nothing. Install with:\n  ${command}`;
    }
    const options = { cwd: scratch, signal, env: { SOURCE_DATE_EPOCH: String(app.time) } };
    const offline = ["--disable-download", "--disable-updates", "--disable-cache", "--disable-rofiles-fuse"];
    await runTool("flatpak-builder", [...offline, "--state-dir=state", "built", file], options);
    const date = `--timestamp=${new Date(app.time * 1000).toISOString()}`;
    await runTool("flatpak", ["build-export", date, "repository", "built", BRANCH], options);
    const bundle = join(stage, `${app.id}.flatpak`);
    const start = Date.now() / 1000;
    await runTool("flatpak", ["build-bundle", "repository", bundle, app.id, BRANCH], options);
    restamp(bundle, start, app.time);
    return undefined;
  },
};
