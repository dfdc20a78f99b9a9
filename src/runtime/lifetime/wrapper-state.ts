import type { AnyFunction } from "../host/addon.js";
import type { TypeInfo } from "../types/gtypes.js";

/** A function that C refers to weakly, so that its owner's wrapper decides how long it lives. */
export interface KeptFunction {
  readonly run: AnyFunction;
  /** For a signal handler: the signal's full name, and the function that the user gave. */
  readonly signal?: string;
  readonly listener?: AnyFunction;
  readonly onForgotten?: () => void;
}

/** By handler id, or by a negative key for a callback. */
export type KeptFunctions = Map<number, KeptFunction>;

let lastCallbackKey = 0;

/** What Girder knows of one of node-gtk's wrappers. */
export class WrapperState {
  readonly handle: number;
  readonly type: TypeInfo;
  /** The values of the properties that a subclass declares, by dashed name. */
  values: Map<string, unknown> | undefined;
  kept: KeptFunctions | undefined;
  /** The wrappers of what the object owns and of what it is a part of, where those are no roots. */
  links: readonly object[] | undefined;

  constructor(handle: number, type: TypeInfo) {
    this.handle = handle;
    this.type = type;
  }

  keep(key: number, kept: KeptFunction): void {
    (this.kept ??= new Map()).set(key, kept);
  }

  keepCallback(run: AnyFunction): number {
    this.keep(--lastCallbackKey, { run });
    return lastCallbackKey;
  }

  forget(key: number): void {
    const kept = this.kept?.get(key);
    this.kept?.delete(key);
    kept?.onForgotten?.();
  }
}

/** Lets a subclass add its private fields to an object that already exists. */
export class Given {
  constructor(object: object) {
    return object;
  }
}

/** Puts a private field on an object that someone else made: far quicker than a WeakMap, and as well hidden. */
export class Stamp extends Given {
  readonly #state: WrapperState;

  constructor(wrapper: object, state: WrapperState) {
    super(wrapper);
    this.#state = state;
  }

  static read(value: unknown): WrapperState | undefined {
    return typeof value === "object" && value !== null && #state in value ? value.#state : undefined;
  }

  /** Throws for anything without a state, which saves the check on the usual path. */
  static readOrThrow(value: unknown): WrapperState {
    return (value as Stamp).#state;
  }
}
