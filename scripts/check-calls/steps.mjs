// The process that takes the steps, from the one that it is given on. Each event is a line of JSON on descriptor 3.
import { subscribe } from "node:diagnostics_channel";
import { readFileSync, writeFileSync, writeSync } from "node:fs";
import { planSteps } from "./plan.mjs";
import { fill, keep, makeHelpers, makeStage } from "./scene.mjs";
import { importNamespaces } from "./specs.mjs";

const STEPS_IN_ONE_FILE = 1500;
/** Nothing is freed, so past this many bytes a new process takes over. */
const MAX_MEMORY = 800e6;
const [folder, task, from] = process.argv.slice(2);
const namespaces = await importNamespaces();
const { Adw, Gio, GLib, Gtk } = namespaces;
const report = (event) => writeSync(3, `${JSON.stringify(event)}\n`);

async function writePlan() {
  const options = JSON.parse(readFileSync(`${folder}/options`, "utf8"));
  const steps = await planSteps(namespaces, { ...options, only: options.only && new RegExp(options.only) });
  for (let part = 0; part * STEPS_IN_ONE_FILE < steps.length; part++) {
    const start = part * STEPS_IN_ONE_FILE;
    writeFileSync(`${folder}/part-${part}`, JSON.stringify(steps.slice(start, start + STEPS_IN_ONE_FILE)));
  }
}

/** A refusal is what the sweep hopes for. */
function attempt(action) {
  try {
    return keep(action());
  } catch {
    return undefined;
  }
}

function takeSteps(steps) {
  const helpers = makeHelpers(namespaces);
  const stage = makeStage(namespaces);
  const context = GLib.MainContext.default();
  Object.assign(globalThis, namespaces, helpers);
  const run = (source, self) => new Function("self", `return ${source}`)(self);
  const broken = JSON.parse(readFileSync(`${folder}/broken`, "utf8"));
  let critical;
  subscribe("girder:log", ({ level, message }) => void (level === "critical" && (critical ??= message)));

  function prepare({ receiver, shown }) {
    const self = keep(run(receiver));
    fill(self, namespaces, helpers);
    if (shown) stage.show(self);
    return self;
  }

  /** Much that a call breaks shows only when the object is next used. */
  function use(object, wasMade) {
    if (object instanceof Gio.ListModel) for (let index = 0; index < 3; index++) attempt(() => object.getItem(index));
    if (!(object instanceof Gtk.Widget)) return;
    if (wasMade && !object.getParent() && !(object instanceof Gtk.Native)) attempt(() => stage.show(object));
    for (const orientation of [0, 1]) attempt(() => object.measure(orientation, -1));
    attempt(() => stage.draw(object));
  }

  for (let index = Number(from); index < steps.length; index++) {
    const step = steps[index];
    if (broken.includes(step.member)) continue;
    report({ index });
    const self = step.receiver && attempt(() => prepare(step));
    if (self || !step.receiver) {
      critical = undefined;
      const result = attempt(() => [run(step.action, self)]);
      const results = step.neverNull.length > 1 ? result?.[0] : result;
      const nulls = step.neverNull.filter((name, place) => name && results?.[place] === null);
      report({ index, threw: !result, critical, nulls });
      use(self ?? result?.[0], !self);
      for (let turn = 0; turn < 3 && attempt(() => context.iteration(false)); turn++);
    }
    attempt(stage.clear);
    if (process.memoryUsage.rss() > MAX_MEMORY) return report({ index, isFull: true });
  }
}

Adw.init();
if (task === "plan") await writePlan();
else takeSteps(JSON.parse(readFileSync(`${folder}/${task}`, "utf8")));
process.reallyExit(0);
