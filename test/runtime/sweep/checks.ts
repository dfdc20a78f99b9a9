/*
 * Holds the running library against the declarations, in a process of its own. It prints each step before taking it,
 * so that a crash has a name, and can go on after any step. Arguments: the symbols' file, the sweep, the first step.
 */
import { subscribe } from "node:diagnostics_channel";
import { readFileSync, writeSync } from "node:fs";
import { inspect } from "node:util";
import { GError } from "girder-gtk/runtime";
import type { DeclaredSymbol, Shape } from "./declarations.js";

type Anything = Record<string, never> & (new () => Anything) & ((...args: unknown[]) => unknown);
type Step = [label: string, take: () => string | undefined];

const [file, sweep, first] = process.argv.slice(2) as [string, keyof typeof sweeps, string];
const { symbols, loaded } = JSON.parse(readFileSync(file, "utf8")) as { symbols: DeclaredSymbol[]; loaded: string[] };
const scope: Record<string, unknown> = { Uint8Array, Map, Promise, GError };
for (const name of loaded) scope[name] = (await import(`girder-gtk/gi/${name}`)).default;

const lookUp = (path: string) => path.split(".").reduce((outer, name) => outer[name]!, scope as Anything);
const call = (object: Anything, method: string, ...args: unknown[]) => Reflect.apply(object[method]!, object, args);

function fits(value: unknown, shape: Shape): boolean {
  if (shape === "unknown") return true;
  if ("equals" in shape) return value === shape.equals;
  if ("typeOf" in shape) return value !== null && typeof value === shape.typeOf;
  if ("anyOf" in shape) return shape.anyOf.some((one) => fits(value, one));
  if ("instanceOf" in shape) return value instanceof lookUp(shape.instanceOf);
  if (!Array.isArray(value)) return false;
  if ("arrayOf" in shape) return value.every((item) => fits(item, shape.arrayOf));
  return value.length === shape.tuple.length && shape.tuple.every((one, index) => fits(value[index], one));
}

const misfit = (value: unknown, shape: Shape) =>
  fits(value, shape) ? undefined : `${inspect(value, { depth: 0 })} is not ${JSON.stringify(shape).slice(0, 100)}`;

/** An error that says why there is no value is an answer too. */
const isRefusal = (error: unknown) => error instanceof GError || /was refused: /.test(String(error));

const sweeps = {
  *members({ namespace, name, statics, members }: DeclaredSymbol): Generator<Step> {
    yield [
      `${namespace}.${name}`,
      () => {
        const value = lookUp(`${namespace}.${name}`);
        if (value === undefined) return "is undefined";
        const missing = [
          ...statics.filter((one) => !(one in value)),
          ...members.filter((one) => !(one in value.prototype)),
        ];
        return missing.length > 0 ? `lacks ${missing.join(", ")}` : undefined;
      },
    ];
  },

  *properties(symbol: DeclaredSymbol): Generator<Step> {
    if (!symbol.constructible) return;
    const label = `${symbol.namespace}.${symbol.name}`;
    let made: Anything | undefined;
    const instance = () => (made ??= new (lookUp(label))());
    yield [`new ${label}`, () => misfit(instance(), { instanceOf: label })];
    for (const [name, shape] of Object.entries(symbol.accessors)) {
      if (shape !== "unknown") yield [`${label}.${name}`, () => misfit(instance()[name], shape)];
    }
    for (const [name, shape] of Object.entries(symbol.readable)) {
      const readAndWrite = () => {
        const value = call(instance(), "getProperty", name);
        if (symbol.writable.includes(name)) call(instance(), "setProperty", name, value);
        return misfit(value, shape);
      };
      yield [`${label}:${name}`, readAndWrite];
    }
  },

  *getters(symbol: DeclaredSymbol): Generator<Step> {
    if (!symbol.constructible) return;
    const label = `${symbol.namespace}.${symbol.name}`;
    let made: Anything | undefined;
    for (const [name, shape] of Object.entries(symbol.getters)) {
      const get = () => {
        try {
          return misfit(call((made ??= new (lookUp(label))()), name), shape);
        } catch (error) {
          if (!isRefusal(error)) throw error;
          return undefined;
        }
      };
      yield [`${label}.${name}()`, get];
    }
  },
};

const print = (line: object) => writeSync(1, `${JSON.stringify(line)}\n`);
subscribe("girder:log", (entry) => {
  const { level, message } = entry as { level: string; message: string };
  if (level === "critical") print({ fault: `logs ${message}` });
});

const steps = symbols.flatMap((symbol) => [...sweeps[sweep](symbol)]);
steps.push(["Freeing it all", () => void globalThis.gc!()]);
for (const [label, take] of steps.slice(Number(first))) {
  print({ label });
  try {
    const fault = take();
    if (fault) print({ fault });
  } catch (error) {
    print({ fault: `throws ${String(error)}` });
  }
}
