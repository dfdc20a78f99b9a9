// Girder's install scripts in an app's node_modules, on a machine whose PATH has no compiler.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeAbi } from "../../src/cli/system/node-version.js";
import { packageRoot } from "../../src/package-root.js";
import { type Files, run, type RunResult, tempFolder, writeFiles } from "../support/index.js";

const PREBUILT = `node_modules/girder-gtk/prebuilds/${process.platform}-${process.arch}/girder.node`;
const BINARY = `node_modules/node-gtk/lib/binding/${nodeAbi}/node_gtk.node`;

/** An app as npm has unpacked it. Girder's command only notes how it was called. */
function unpackedApp(files: Files = {}): string {
  const app = tempFolder({
    "package.json": "{}",
    "node_modules/girder-gtk/package.json": '{ "type": "module" }',
    "node_modules/girder-gtk/dist/cli.js": "console.log(process.argv[2], 'in', process.cwd());",
    [PREBUILT]: readFileSync(join(packageRoot, "build/Release/girder.node")),
    "node_modules/node-gtk/package.json": readFileSync(join(packageRoot, "node_modules/node-gtk/package.json")),
    ...files,
  });
  for (const path of ["scripts/lifecycle.mjs", "scripts/setup", "src/cli/system"]) {
    cpSync(join(packageRoot, path), join(app, "node_modules/girder-gtk", path), { recursive: true });
  }
  symlinkSync(join(packageRoot, "node_modules/@mapbox"), join(app, "node_modules/@mapbox"));
  return app;
}

/** A machine with a cache of its own, and a mirror of node-gtk's binaries on loopback. */
async function machine({ hasBinary }: { hasBinary: boolean }) {
  const archive = execFileSync("tar", ["-c", "-C", join(packageRoot, "node_modules/node-gtk/lib/binding"), nodeAbi], {
    maxBuffer: Infinity,
  });
  const requests: unknown[] = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(hasBinary ? 200 : 404).end(hasBinary ? archive : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const env = {
    PATH: tempFolder({ "apt-get": "" }),
    XDG_CACHE_HOME: tempFolder(),
    npm_config_node_gtk_binary_host_mirror: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    npm_command: "install",
    npm_config_cafile: undefined,
    ...Object.fromEntries(["http_proxy", "HTTP_PROXY", "npm_config_proxy"].map((name) => [name, undefined])),
  };
  const script = (app: string, event: string): Promise<RunResult> =>
    run(process.execPath, ["scripts/lifecycle.mjs", event], {
      cwd: join(app, "node_modules/girder-gtk"),
      env: { ...env, npm_config_local_prefix: app },
    });
  return { script, requests, cache: env.XDG_CACHE_HOME };
}

test("an install needs no compiler, generates for the app, and fetches node-gtk once for the machine", async () => {
  const { script, requests } = await machine({ hasBinary: true });
  for (const app of [unpackedApp(), unpackedApp()]) {
    expect(await script(app, "preinstall")).toMatchObject({ status: 0, stderr: "" });
    expect(existsSync(join(app, BINARY))).toBe(true);
    expect(await script(app, "install")).toMatchObject({ status: 0, stderr: `generate in ${app}\n` });
  }
  expect(requests).toHaveLength(1);
});

test("a node-gtk that was compiled for one app serves the next, unless it was damaged", async () => {
  const { script, cache } = await machine({ hasBinary: false });
  await script(unpackedApp({ [BINARY]: readFileSync(join(packageRoot, BINARY)) }), "install");
  expect(await script(unpackedApp(), "preinstall")).toMatchObject({ status: 0 });
  writeFiles(cache, { [`girder/node-gtk/4.1.1/${nodeAbi}/node_gtk.node`]: "cut off" });
  expect(await script(unpackedApp(), "preinstall")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("apt-get install build-essential"),
  });
});

test.each(["does not load", "is for another machine"])("an addon that %s calls for the compiler", async (fault) => {
  const { script } = await machine({ hasBinary: true });
  const app = unpackedApp({ [PREBUILT]: "cut off" });
  if (fault !== "does not load") rmSync(join(app, PREBUILT));
  expect((await script(app, "preinstall")).stderr).toContain("apt-get install build-essential");
});

test("a fault in generating does not fail the install", async () => {
  const { script } = await machine({ hasBinary: true });
  const app = unpackedApp({ "node_modules/girder-gtk/dist/cli.js": "process.exit(1);" });
  expect(await script(app, "install")).toMatchObject({ status: 0, stderr: expect.stringContaining("bindings stay") });
});
