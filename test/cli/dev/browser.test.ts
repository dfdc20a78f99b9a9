import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { runGirder, tempProject } from "../../support/index.js";
import { KEEP_RUNNING, PATIENCE, processesIn, startDev } from "./support.js";

const onPath = (...names: string[]): string | undefined =>
  (process.env["PATH"] ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const executablePath = onPath("chromium", "chromium-browser");
const hasBroadway = onPath("gtk4-broadwayd") !== undefined;
const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map((one) => `--disable-${one}`);
const ADDRESS = /http:\/\/127\.0\.0\.1:(\d+)\//;

const counter = (word: string): string => `
  import { DataWrapper, Window, button, format, runEventLoop } from "girder-gtk";
  import { keepState } from "girder-gtk/app";
  const count = keepState("count", DataWrapper.of(0));
  const window = new Window({ title: "Counter", preferredSize: { width: 800, height: 200 } });
  window.set(button({ label: format\`\${count} taps\`, onClick: () => count.update((n) => n + 1) })).show();
  setInterval(() => console.log("${word}", count.get(), "at", window.gtk.getWidth() + "x" + window.gtk.getHeight()), 100);
  await runEventLoop();`;

test("a tap in a phone's browser changes the app, before and after a reload", async ({ skip }) => {
  skip(!executablePath || !hasBroadway, "it needs Chromium and gtk4-broadwayd");
  const dev = startDev({ "main.ts": counter("first") }, [], ["--browser"]);
  const [address = ""] = await dev.shows(ADDRESS);
  const browser = await chromium.launch({ executablePath, args: [...OFFLINE, "--no-first-run"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  await page.goto(address);

  for (const [taps, word] of ["first", "second"].entries()) {
    if (taps > 0) dev.save({ "main.ts": counter(word) });
    await dev.shows(new RegExp(`${word} ${taps} at 360x640`));
    await page.waitForFunction("[...document.images].some((image) => image.checkVisibility())");
    await page.touchscreen.tap(180, 400);
    await dev.shows(new RegExp(`${word} ${taps + 1} at`));
  }
});

/** The addresses, as Linux writes them, of the sockets that listen on a port. */
function listenersOn(port: number): string[] {
  const tables = ["/proc/net/tcp", "/proc/net/tcp6"].filter(existsSync).map((path) => readFileSync(path, "utf8"));
  const listening = [...tables.join("").matchAll(/^\s*\d+: (\w+):(\w+) \S+ 0A /gm)];
  return listening.filter(([, , hex = ""]) => parseInt(hex, 16) === port).map(([, address = ""]) => address);
}

test.for(["SIGINT", "SIGKILL"] as const)(
  "the server is on loopback only, and ends with %s",
  async (signal, { skip }) => {
    skip(!hasBroadway || process.platform !== "linux", "it needs Linux and gtk4-broadwayd");
    const dev = startDev({ "main.ts": `console.log("started"); ${KEEP_RUNNING}` }, [], ["--browser"]);
    const [, port] = await dev.shows(ADDRESS);
    await dev.shows(/started/);
    expect(listenersOn(Number(port))).toEqual(["0100007F"]);
    dev.child.kill(signal);
    await dev.exited;
    await vi.waitFor(async () => expect(await processesIn(`--port=${port} `)).toEqual([]), PATIENCE);
  },
);

test("a port that is taken, or is none, is refused", async ({ skip }) => {
  skip(!hasBroadway, "it needs gtk4-broadwayd");
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const cwd = tempProject({ "main.ts": "" });
  const dev = (port: unknown) => runGirder(["dev", "--browser", "--port", `${port}`, "main.ts"], { cwd });
  const taken = await dev((server.address() as AddressInfo).port);
  expect(taken).toMatchObject({ status: 1, stderr: expect.stringContaining("Give another with --port") });
  expect(await dev("http")).toMatchObject({ status: 2, stderr: expect.stringContaining("from 1 to 65535") });
});

test("a missing server is named with the command that installs it", async () => {
  const cwd = tempProject({ "main.ts": "" });
  const { status, stderr } = await runGirder(["dev", "--browser", "main.ts"], { cwd, env: { PATH: cwd } });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/gtk4-broadwayd is needed[^]*install libgtk-4-bin/)]);
});
