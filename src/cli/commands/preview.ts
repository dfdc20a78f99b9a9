import { spawnSync } from "node:child_process";
import { writeFileAtomic } from "../../files/index.js";
import { EXIT } from "../exit-status.js";
import { hasCommand, namesDisplay } from "../system/probes.js";

const PNG_SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");

export async function run([path]: string[], { png }: { png?: string }): Promise<number> {
  if (png !== undefined && !namesDisplay() && hasCommand("xvfb-run")) return runUnderXvfb();

  // Loaded only now, so that the parent of a run under Xvfb never loads GTK.
  const { previewWindow, untilClosed } = await import("../../preview/window.js");
  const window = previewWindow(path!);
  window.present();
  if (png === undefined) {
    await untilClosed(window);
    return EXIT.done;
  }

  const { screenshot } = await import("../../ui/screenshot.js");
  try {
    const isOurs = (existing: Buffer): boolean => existing.length === 0 || existing.indexOf(PNG_SIGNATURE) === 0;
    writeFileAtomic(png, await screenshot(window), { isOurs });
  } finally {
    window.destroy();
  }
  return EXIT.done;
}

function runUnderXvfb(): number {
  const command = ["-a", "-s", "-screen 0 1920x1200x24", process.execPath, ...process.argv.slice(1)];
  const env = { GSK_RENDERER: "cairo", GTK_A11Y: "none", ...process.env, GDK_BACKEND: "x11" };
  return spawnSync("xvfb-run", command, { env, stdio: "inherit" }).status ?? EXIT.fault;
}
