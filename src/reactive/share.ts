// Binds wrappers in two threads. Each write carries a logical time and the later one wins at both ends, so writes
// that cross on their way still leave the two equal.
import type { MessagePort } from "node:worker_threads";
import { reportHandlerError } from "../runtime/errors/reporting.js";
import { Cell } from "./cell.js";
import { describeValue } from "./checks.js";
import { read } from "./graph.js";
import { endDrivers, onDestroy } from "./links.js";
import { addListener, commit, removeListener } from "./scheduler.js";

interface Update {
  readonly girderTime: number;
  readonly value: unknown;
}

// Loaded on first use, to keep it off the start-up path.
const threads = (): typeof import("node:worker_threads") => process.getBuiltinModule("node:worker_threads");

export function share(cell: Cell): MessagePort {
  const { port1, port2 } = new (threads().MessageChannel)();
  try {
    post("DataWrapper.share", port1, { girderTime: 0, value: read(cell) });
  } catch (error) {
    port1.close();
    throw error;
  }
  join(cell, port1, true);
  // The worker keeps the process alive for as long as it runs. The port must not do so for longer.
  port1.unref();
  return port2;
}

export function fromPort(port: MessagePort): Cell {
  if (!(port instanceof threads().MessagePort)) {
    throw new TypeError(`DataWrapper.fromPort: expected the MessagePort from share(), got ${describeValue(port)}`);
  }
  const first: unknown = threads().receiveMessageOnPort(port)?.message;
  if (!isUpdate(first) || first.girderTime !== 0) {
    throw new Error("DataWrapper.fromPort: this port did not come from share(), or it has been used already");
  }
  const cell = new Cell(first.value, false);
  join(cell, port, false);
  return cell;
}

function join(cell: Cell, port: MessagePort, winsTies: boolean): void {
  let time = 0;
  let agreed = read(cell);
  const send = (value: unknown): void => {
    if (Object.is(value, agreed)) return;
    post("A shared DataWrapper", port, { girderTime: time + 1, value });
    time++;
    agreed = value;
  };
  const receive = (update: unknown): void => {
    if (cell.dead || !isUpdate(update)) return;
    if (update.girderTime < time || (update.girderTime === time && winsTies)) return;
    time = update.girderTime;
    agreed = update.value;
    try {
      if (!cell.derived) {
        endDrivers(cell);
        commit(cell, update.value);
      }
      // The value was not taken if the wrapper is derived, or if a listener put the old one back.
      if (!cell.dead) send(read(cell));
    } catch (error) {
      reportHandlerError(error);
    }
  };
  const id = addListener(cell, send);
  const forget = onDestroy(cell, () => port.close());
  port.on("message", receive);
  port.on("messageerror", reportHandlerError);
  port.once("close", () => {
    removeListener(cell, id);
    forget();
  });
}

function post(place: string, port: MessagePort, update: Update): void {
  try {
    port.postMessage(update);
  } catch (cause) {
    throw new TypeError(`${place}: ${describeValue(update.value)} cannot be copied to another thread`, { cause });
  }
}

function isUpdate(message: unknown): message is Update {
  return typeof (message as Partial<Update> | null | undefined)?.girderTime === "number";
}
