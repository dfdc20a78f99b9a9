/* GTK's Broadway server, which shows windows in a browser. It has no authentication, so it listens on loopback only. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { missingTool } from "../../app-data/tools.js";
import { hasCommand } from "../system/probes.js";

const HOST = "127.0.0.1";
const SERVER = "gtk4-broadwayd";
const FIRST_PORT = 8085;
const PORTS_TO_TRY = 100;
const START_TIMEOUT_MS = 20_000;
/** Ends the server when this process does, however that ends: its input closes then. */
const TIED_TO_INPUT = 'exec 3<&0; (read -r _ <&3; kill $$) >/dev/null 2>&1 & exec "$@"';

export interface Broadway {
  readonly address: string;
  /** Makes a GTK app show on this server. */
  readonly env: NodeJS.ProcessEnv;
  /** Rejects if the server ends by itself. */
  readonly failed: Promise<never>;
  close(): Promise<void>;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once("error", () => resolve(false));
    server.listen(port, HOST, () => server.close(() => resolve(true)));
  });
}

async function choosePort(wanted: number | undefined): Promise<number> {
  const ports = wanted === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, n) => FIRST_PORT + n) : [wanted];
  for (const port of ports) if (await isFree(port)) return port;
  throw new Error(`Cannot listen on ${HOST}:${ports[0]}. It is in use or not allowed. Give another with --port.`);
}

export async function startBroadway(wantedPort: number | undefined): Promise<Broadway> {
  if (!hasCommand(SERVER)) throw missingTool(SERVER);
  const port = await choosePort(wantedPort);
  // No other server has this port, so none has a display of its number.
  const display = `:${port}`;
  const args = ["-c", TIED_TO_INPUT, "sh", SERVER, `--address=${HOST}`, `--port=${port}`, display];
  const server = spawn("sh", args, { stdio: "pipe", detached: true });
  let output = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (text) => (output = (output + text).slice(-2000)));
  const exited = once(server, "close");
  const failed = exited.then(() => Promise.reject(new Error(`${SERVER} has ended. ${output}`.trim())));
  failed.catch(() => {});
  const close = async (): Promise<void> => {
    server.stdin.destroy();
    await exited;
  };

  // It says so once it has the port.
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!output.includes("Listening on")) {
    await Promise.race([sleep(20), failed]);
    if (Date.now() < deadline) continue;
    await close();
    throw new Error(`${SERVER} did not start. ${output}`.trim());
  }
  // The frames of the cairo renderer end the server with a failed assertion.
  const env = { GDK_BACKEND: "broadway", GSK_RENDERER: "broadway", BROADWAY_DISPLAY: display };
  return { address: `http://${HOST}:${port}/`, env, failed, close };
}
