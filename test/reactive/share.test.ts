import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { MessageChannel, Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { DataWrapper } from "../../src/reactive/index.js";
import { listenerCount } from "../../src/reactive/internal.js";
import { noDisplay, runScript } from "../support/index.js";
import { reportedErrors } from "./reported.js";

const entry = new URL("../../dist/reactive.js", import.meta.url).href;

/** Runs `body` in a worker, where `shared` is bound to the wrapper. */
function startWorker(wrapper: DataWrapper<string>, body: string): Worker {
  const port = wrapper.share();
  const source = `
    import { parentPort, workerData } from "node:worker_threads";
    import { DataWrapper } from ${JSON.stringify(entry)};
    const shared = DataWrapper.fromPort(workerData);
    ${body}`;
  const url = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
  const worker = new Worker(url, { workerData: port, transferList: [port], execArgv: [] });
  onTestFinished(async () => void (await worker.terminate()));
  return worker;
}

test("a worker starts with the value, and its last write arrives though it ends at once", async () => {
  const text = DataWrapper.of("hello");
  await once(startWorker(text, `shared.update((text) => text + " back"); shared.deinit();`), "exit");
  await expect.poll(() => [text.get(), listenerCount(text)]).toEqual(["hello back", 0]);
});

test("three threads that all write end on the same value", async () => {
  const text = DataWrapper.of("");
  const body = (name: string): string => `
    parentPort.on("message", () => parentPort.postMessage(shared.get()));
    parentPort.postMessage("ready");
    for (let n = 0; n < 500; n++) {
      shared.set("${name} " + n);
      if (n % 20 === 0) await new Promise((resolve) => setTimeout(resolve, 1));
    }
    parentPort.postMessage("done");`;
  const workers = ["one", "two"].map((name) => startWorker(text, body(name)));
  const done = Promise.all(workers.map((w) => new Promise((end) => w.on("message", (m) => m === "done" && end(m)))));
  let writing = true;
  void done.then(() => (writing = false));
  for (let n = 0; writing; n++) {
    text.set(`main ${n}`);
    await sleep(1);
  }
  const ask = async (worker: Worker): Promise<unknown> => (worker.postMessage(0), (await once(worker, "message"))[0]);
  const distinct = async (): Promise<number> => new Set([...(await Promise.all(workers.map(ask))), text.get()]).size;
  await expect.poll(distinct, { timeout: 30_000 }).toBe(1);
});

test("writes that cross leave both ends equal", async () => {
  const near = DataWrapper.of(0);
  const far = DataWrapper.fromPort<number>(near.share());
  near.set(1);
  far.set(2);
  await expect.poll(() => [near.get(), far.get()]).toEqual([1, 1]);
  near.deinit();
  await expect.poll(() => listenerCount(far)).toBe(0);
});

test("a derived wrapper keeps its value against the far end", async () => {
  const far = DataWrapper.fromPort<number>(
    DataWrapper.of(2)
      .map((n) => n * 2)
      .share(),
  );
  far.set(9);
  await expect.poll(() => far.get()).toBe(4);
  far.deinit();
});

test("values that cannot be copied, and foreign ports, are refused", () => {
  const errors = reportedErrors();
  const value = DataWrapper.of<unknown>(() => {});
  expect(() => value.share()).toThrow(/a function cannot be copied to another thread/);
  value.set(1);
  value.share();
  value.set(Symbol("local"));
  value.deinit();
  expect(errors).toEqual([expect.stringContaining("cannot be copied")]);
  expect(() => DataWrapper.fromPort(new MessageChannel().port1)).toThrow(/did not come from share/);
  expect(() => DataWrapper.fromPort({} as never)).toThrow(TypeError);
});

test("the entry point loads no native code, and keeps a process alive only while it animates", async () => {
  const script = `
    process.dlopen = () => { throw new Error("native code"); };
    const { DataWrapper, Easings } = await import("girder-gtk/reactive");
    const a = DataWrapper.of(0);
    a.share();
    console.log(await a.animate(Easings.Out, 3, 40), a.get());`;
  expect(await runScript(script, { env: noDisplay })).toMatchObject({ status: 0, stdout: "true 3\n", stderr: "" });
});
