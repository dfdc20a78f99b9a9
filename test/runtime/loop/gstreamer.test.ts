// GStreamer calls handlers on its streaming threads. Each program has a process of its own, since a fault is a hang.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "girder-gtk/generator";
import { beforeAll, describe, expect, test } from "vitest";
import { packageRoot } from "../../../src/package-root.js";
import { runScript } from "../../support/index.js";

const isInstalled = spawnSync("pkg-config", ["--exists", "gstreamer-1.0"]).status === 0;
// Inside the package, so that the bindings resolve "girder-gtk".
const out = join(packageRoot, ".cache/gstreamer");

async function play(description: string, body: string) {
  const source = `import Gst from ${JSON.stringify(pathToFileURL(join(out, "Gst.js")))};
    import { setTimeout as sleep } from "node:timers/promises";
    import { onHandlerError } from "girder-gtk/runtime";
    const reports = new Set();
    onHandlerError(({ message }) => reports.add(message.split(" while")[0]));
    Gst.init(null);
    const pipeline = Gst.parseLaunch(${JSON.stringify(description)});
    const [bus, sink] = [pipeline.getBus(), pipeline.getByName("sink")];
    const ENDS = Gst.MessageType.EOS | Gst.MessageType.ERROR;
    async function end() {
      for (;;) {
        const message = bus.popFiltered(ENDS);
        if (message) return Gst.messageTypeGetName(message.type);
        await sleep(10);
      }
    }
    const alive = setInterval(() => {}, 1000);
    ${body}
    clearInterval(alive);
    pipeline.setState(Gst.State.NULL);
    await sleep(20);
    for (const report of reports) console.log(report);`;
  const { status, stdout, stderr } = await runScript(source, { timeout: 30_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

const DECODING = "audiotestsrc num-buffers=20 ! vorbisenc ! decodebin name=decoder fakesink name=sink";
const LINK_LATE = `pipeline.getByName("decoder").on("pad-added", (pad) => pad.link(sink.getStaticPad("sink")));`;
const ENDLESS = "fakesrc ! fakesink name=sink signal-handoffs=true";
const UNANSWERED = "GstFakeSink::handoff was called on another thread\n";

describe.skipIf(!isInstalled)("GStreamer (skipped where it is not installed)", () => {
  beforeAll(async () => void (await generate({ namespaces: ["Gst-1.0"], out })));

  test("pad-added links a pad in time, and a probe sees every buffer", async () => {
    const body = `${LINK_LATE}
      let seen = 0, passed = 0;
      sink.getStaticPad("sink").addProbe(Gst.PadProbeType.BUFFER, () => (seen++, Gst.PadProbeReturn.OK));
      sink.on("handoff", () => void passed++).setProperty("signal-handoffs", true);
      pipeline.setState(Gst.State.PLAYING);
      console.log(await end(), seen > 10, seen === passed);`;
    expect(await play(DECODING, body)).toBe("eos true true\n");
  });

  test("a probe's answer counts, and one that throws drops nothing", async () => {
    const body = `let seen = 0, passed = 0;
      sink.getStaticPad("sink").addProbe(Gst.PadProbeType.BUFFER, () => {
        if (++seen % 2) throw new Error("odd");
        return Gst.PadProbeReturn.DROP;
      });
      sink.on("handoff", () => void passed++);
      pipeline.setState(Gst.State.PLAYING);
      console.log(await end(), seen, passed);`;
    expect(await play(ENDLESS.replace("fakesrc", "fakesrc num-buffers=10"), body)).toBe("eos 10 5\nodd\n");
  });

  test("handlers run while the main thread waits for a state or a message", async () => {
    const body = `${LINK_LATE}
      pipeline.setState(Gst.State.PLAYING);
      console.log(pipeline.getState(Gst.CLOCK_TIME_NONE)[0] === Gst.StateChangeReturn.SUCCESS);
      console.log(bus.timedPopFiltered(Gst.CLOCK_TIME_NONE, ENDS).type === Gst.MessageType.EOS);
      console.log(bus.timedPopFiltered(10_000_000, ENDS));`;
    expect(await play(DECODING, body)).toBe("true\ntrue\nnull\n");
  });

  test("stopping a pipeline whose thread is waiting returns, and is reported", async () => {
    const body = `const first = new Promise((resolve) => sink.on("handoff", resolve));
      pipeline.setState(Gst.State.PLAYING);
      await first;
      for (const start = Date.now(); Date.now() - start < 100; );`;
    expect(await play(ENDLESS, body)).toBe(UNANSWERED);
  });

  test("so does stopping it from the handler that its thread is waiting for", async () => {
    const body = `pipeline.setState(Gst.State.PLAYING);
      await new Promise((resolve) => sink.once("handoff", () => resolve(pipeline.setState(Gst.State.NULL))));`;
    expect(await play(ENDLESS, body)).toBe(UNANSWERED);
  });

  test("a thread that calls without pause leaves room for idle work", async () => {
    const body = `const { default: GLib } = await import(${JSON.stringify(pathToFileURL(join(out, "GLib.js")))});
      let calls = 0;
      const id = sink.connect("handoff", () => void calls++);
      pipeline.setState(Gst.State.PLAYING);
      while (calls < 200) await sleep(5);
      await new Promise((resolve) => GLib.idleAdd(GLib.PRIORITY_LOW, () => (resolve(), false)));
      sink.disconnect(id);
      await sleep(100);
      console.log("idle");`;
    expect(await play(ENDLESS, body)).toBe("idle\n");
  });
});
