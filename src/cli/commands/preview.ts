import { spawnSync } from "node:child_process";
import { writeFileAtomic } from "../../files/index.js";
import type { Size } from "../../preview/frames.js";
import { RESIZED, showAndReload, VIEWER, type ViewerMessage } from "../../preview/reloading.js";
import type { Look } from "../../preview/window.js";
import { EXIT, UsageError } from "../exit-status.js";
import { hasCommand, namesDisplay } from "../system/probes.js";

interface PreviewOptions {
  readonly png?: string;
  readonly dark?: boolean;
  readonly size?: string;
}

const PNG_SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const MAX_SIDE = 8192;

export async function run([path]: string[], { png, dark, size }: PreviewOptions): Promise<number> {
  const look = { dark, size: parseSize(process.env[RESIZED] || size) };
  if (png === undefined) return process.env[VIEWER] ? view(path!, look) : showAndReload(path!);
  if (!namesDisplay() && hasCommand("xvfb-run")) return runUnderXvfb(look.size);
  return savePicture(path!, look, png);
}

function parseSize(text: string | undefined): Size | undefined {
  if (text === undefined) return undefined;
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if ([width, height].every((side) => side >= 1 && side <= MAX_SIDE)) return { width, height };
  throw new UsageError(`--size takes a width and a height from 1 to ${MAX_SIDE}, as in 360x640, not "${text}"`);
}

// GTK is imported only where it is used, so that a process that only starts others never loads it.
async function view(path: string, look: Look): Promise<number> {
  process.on("disconnect", () => process.exit());
  const { showPreview, untilClosed } = await import("../../preview/window.js");
  const { nextFrame } = await import("../../ui/screenshot.js");
  const tell = (message: ViewerMessage): unknown => process.send?.(message);
  try {
    const { window, subject } = await showPreview(path, look);
    const closed = untilClosed(window);
    await nextFrame(window);
    tell({});
    const tellSize = (): unknown => tell({ size: `${window.defaultWidth}x${window.defaultHeight}` });
    if (subject === window) window.on("notify::default-width", tellSize).on("notify::default-height", tellSize);
    await closed;
    return EXIT.done;
  } finally {
    process.channel?.unref();
  }
}

async function savePicture(path: string, look: Look, png: string): Promise<number> {
  const { showPreview, stopAnimations } = await import("../../preview/window.js");
  const { screenshot } = await import("../../ui/screenshot.js");
  stopAnimations();
  const { window, subject } = await showPreview(path, look);
  try {
    const isOurs = (existing: Buffer): boolean => existing.length === 0 || existing.indexOf(PNG_SIGNATURE) === 0;
    writeFileAtomic(png, await screenshot(subject), { isOurs });
  } finally {
    window.visible = false;
  }
  return EXIT.done;
}

function runUnderXvfb({ width, height }: Size = { width: 0, height: 0 }): number {
  const screen = `-screen 0 ${Math.max(1920, width)}x${Math.max(1200, height)}x24`;
  const command = ["-a", "-s", screen, process.execPath, ...process.argv.slice(1)];
  const env = { GSK_RENDERER: "cairo", GTK_A11Y: "none", ...process.env, GDK_BACKEND: "x11" };
  return spawnSync("xvfb-run", command, { env, stdio: "inherit" }).status ?? EXIT.fault;
}
