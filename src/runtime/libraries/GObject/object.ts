import { addon, type PropertyFacts } from "../../host/addon.js";
import { describe } from "../../errors/describe.js";
import type { Extension } from "../../types/extension.js";
import { connect, disconnect, disconnectListener, emit } from "../../members/handlers.js";
import { defineMembers } from "../../members/define.js";
import { requireProperty } from "../../members/properties.js";
import { gtypeNamed } from "../../types/gtypes.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { describedAs } from "./described-as.js";
import { bindFull, bindPropertyFull } from "./property-binding.js";
import { decorateValue } from "./value.js";

function on(this: object, name: unknown, handler: unknown, options?: unknown): object {
  connect(this, name, handler, options, false);
  return this;
}

function off(this: object, name: unknown, handler: unknown): object {
  disconnectListener(this, name, handler);
  return this;
}

function decorateObject(prototype: object): void {
  defineMembers<object>(prototype, {
    on,
    off,
    emit,
    bindPropertyFull,
    describedAs,
    addEventListener: on,
    removeEventListener: off,
    once(name: unknown, handler: unknown, options?: unknown): object {
      connect(this, name, handler, options, true);
      return this;
    },
    connect(name: unknown, handler: unknown, options?: unknown): number {
      return connect(this, name, handler, options, false);
    },
    disconnect(id: unknown): void {
      const state = stateOf(this, "GObject.Object.disconnect");
      if (typeof id !== "number" && typeof id !== "bigint") {
        throw new TypeError(`${state.type.label}.disconnect takes the id that connect returned, got ${describe(id)}`);
      }
      disconnect(state, Number(id));
    },
    getProperty(name: unknown): unknown {
      return requireProperty(stateOf(this, "GObject.Object.getProperty").type, name).get(this);
    },
    setProperty(name: unknown, value: unknown): void {
      requireProperty(stateOf(this, "GObject.Object.setProperty").type, name).set(this, value);
    },
    runDispose(): void {
      addon.dispose(stateOf(this, "GObject.Object.runDispose").handle);
    },
  });
}

interface ParamSpecMethods {
  getName(): string;
  getNick(): string;
  getBlurb(): string | null;
}

function decorateParamSpec(prototype: object): void {
  const factsOf = (pspec: unknown): PropertyFacts =>
    addon.describeParamSpec(stateOf(pspec, "GObject.ParamSpec").handle);
  const readers: Record<string, (pspec: ParamSpecMethods) => unknown> = {
    name: (pspec) => pspec.getName(),
    nick: (pspec) => pspec.getNick(),
    blurb: (pspec) => pspec.getBlurb(),
    flags: (pspec) => factsOf(pspec).flags,
    valueType: (pspec) => factsOf(pspec).valueType,
    ownerType: (pspec) => factsOf(pspec).owner,
  };
  for (const [name, read] of Object.entries(readers)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: ParamSpecMethods): unknown {
        return read(this);
      },
    });
  }
}

function typeFromName(name: unknown): bigint {
  if (typeof name === "string") return gtypeNamed(name);
  throw new TypeError(`GObject.typeFromName: argument "name" must be a string, got ${describe(name)}`);
}

export default {
  namespace: "GObject",
  symbols: {
    // Unlike the C function, it finds a type that nothing has used yet.
    typeFromName: () => typeFromName,
  },
  decorate: {
    Object: (cls) => decorateObject(cls.prototype),
    ParamSpec: (cls) => decorateParamSpec(cls.prototype),
    Value: decorateValue,
    BindingGroup: (cls) => defineMembers<object>(cls.prototype, { bindFull }),
  },
} satisfies Extension;
