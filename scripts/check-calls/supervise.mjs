// Runs steps.mjs with a home of its own and no bus, and tells how it ended.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("steps.mjs", import.meta.url));
/** A step hangs once it has had this much of the processor, or this long by the clock. */
const HANG = { processorSeconds: 4, seconds: 60 };
const MAX_MEMORY_KIB = 3_000_000;

function environment(folder) {
  const env = { ...process.env, HOME: folder, GIO_USE_VFS: "local", ADW_DISABLE_PORTAL: "1", GDK_DEBUG: "no-portals" };
  for (const bus of ["SESSION", "SYSTEM"]) env[`DBUS_${bus}_BUS_ADDRESS`] = "disabled:";
  for (const kind of ["CONFIG_HOME", "DATA_HOME", "CACHE_HOME", "STATE_HOME", "RUNTIME_DIR"])
    env[`XDG_${kind}`] = folder;
  return env;
}

/** Zero where there is no /proc, which leaves the clock to tell. */
function processorSeconds(pid) {
  try {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11);
    return (Number(user) + Number(system)) / 100;
  } catch {
    return 0;
  }
}

/** Resolves with `{ ending, log }`, where `ending` is undefined if all went well. */
export function supervise(folder, args, onEvent) {
  const limited = `ulimit -c 0; ulimit -d ${MAX_MEMORY_KIB}; exec "$@"`;
  const child = spawn("sh", ["-c", limited, "sh", process.execPath, script, folder, ...args], {
    cwd: folder,
    env: environment(folder),
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  let log = "";
  let quiet;
  let hasBegun = false;
  let hung = false;
  child.stderr.on("data", (text) => (log = (log + text).slice(-2000)));
  createInterface(child.stdio[3]).on("line", (line) => {
    [quiet, hasBegun] = [undefined, true];
    onEvent(JSON.parse(line));
  });
  const watch = setInterval(() => {
    quiet ??= { since: Date.now(), used: processorSeconds(child.pid) };
    const isBusy = hasBegun && processorSeconds(child.pid) - quiet.used > HANG.processorSeconds;
    if (isBusy || Date.now() - quiet.since > HANG.seconds * 1000) hung = child.kill("SIGKILL");
  }, 500);
  return new Promise((resolve) =>
    child.on("close", (status, signal) => {
      clearInterval(watch);
      resolve({ ending: hung ? "hangs" : status === 0 ? undefined : `ends with ${signal ?? `status ${status}`}`, log });
    }),
  );
}
