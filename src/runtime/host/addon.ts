/* The addon's interface: each JS_EXPORT in src/native. Ids are indexes into its tables, which it checks. */
import { addonPath, loadNativeModule } from "./native-modules.js";
import type { External } from "./node-gtk.js";
import type { ParamSpec } from "../spec.js";

export type AnyFunction = (...args: unknown[]) => unknown;

export interface CSymbol {
  readonly libraries: readonly string[];
  readonly name: string;
}

export interface TypeDescription {
  readonly kind: string;
  readonly name?: string;
  readonly gtype?: bigint;
  readonly members?: readonly number[];
  readonly ref?: CSymbol;
  readonly unref?: CSymbol;
  readonly size?: number;
  /** The bytes that `wrap` reads, where a correction has made `size` less. */
  readonly copiedSize?: number;
  readonly wrap?: (pointer: External, address: number) => object;
  readonly address?: (value: unknown) => number | undefined;
  readonly key?: number;
  readonly item?: number;
  readonly length?: number;
  readonly fixed?: number;
  readonly zeroTerminated?: boolean;
  readonly inline?: boolean;
  readonly signature?: number;
}

export interface SlotDescription {
  readonly type: number;
  readonly label: string;
  readonly nullable?: boolean;
  readonly transfer?: "full" | "container";
}

export interface ParamDescription extends SlotDescription, Omit<ParamSpec, keyof SlotDescription> {
  readonly writeBack?: boolean;
  readonly min?: number;
  readonly max?: number;
}

export interface SignatureDescription {
  readonly label: string;
  readonly instance?: SlotDescription;
  readonly params: readonly ParamDescription[];
  readonly result: SlotDescription;
  readonly skipsResult?: boolean;
  readonly throws?: boolean;
}

/** Where a virtual method's pointer is: in the class struct, or in the struct of an interface. */
export interface VirtualSlot {
  readonly interface?: bigint;
  readonly offset: number;
}

export type CallTarget =
  | {
      readonly symbol: CSymbol;
      readonly ownsCallbacks?: boolean;
      /** A getter with no argument, or a setter. Neither runs a main loop. */
      readonly onlyReads?: boolean;
      readonly onlySets?: boolean;
      /** It throws no critical but its own failed precondition. */
      readonly logsFreely?: boolean;
    }
  | { readonly signal: number; readonly detail: number }
  | VirtualSlot;

export interface GTypeFacts {
  readonly name: string;
  readonly parent: bigint;
  readonly fundamental: string;
  readonly abstract: boolean;
  readonly final?: boolean;
  readonly interfaces: readonly bigint[];
  readonly prerequisites: readonly bigint[];
  /** For an enum or flags. */
  readonly nicks?: Readonly<Record<string, number>>;
}

export interface PropertyFacts {
  readonly name: string;
  readonly owner: bigint;
  readonly valueType: bigint;
  readonly flags: number;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly constructOnly: boolean;
  readonly min?: number;
  readonly max?: number;
}

export interface BoundProperty {
  readonly id: number;
  readonly get: (handle: number) => unknown;
  readonly set: (handle: number, value: unknown) => void;
  /** Like `set`, but a string spares the connected handler `id`. True if the property is known to hold the value. */
  readonly setQuietly: (handle: number, value: unknown, id: number) => true | undefined;
  /** Checks a value and gives it as the property would hold it. With no argument, gives the default. */
  readonly normalise: (...value: [unknown?]) => unknown;
  readonly notify: (handle: number) => void;
}

export interface SignalFacts {
  readonly id: number;
  readonly detail: number;
  readonly name: string;
  readonly owner: bigint;
  readonly params: readonly bigint[];
  readonly returns: bigint;
}

export interface NewProperty {
  readonly name: string;
  readonly gtype: bigint;
  readonly default?: unknown;
  readonly min?: number | bigint;
  readonly max?: number | bigint;
  readonly readOnly?: boolean;
  readonly constructOnly?: boolean;
}

export interface NewSignal {
  readonly name: string;
  readonly params: readonly bigint[];
  readonly returns: bigint;
}

export type WidgetTreeSymbols = Record<"firstChild" | "nextSibling" | "unparent", CSymbol>;

/** What the addon asks of the runtime. */
export interface Hooks {
  /** A value as an error message shows it. */
  describe(value: unknown): string;
  /** An exception with no JavaScript caller. */
  report(error: unknown): void;
  watchPromise(promise: Promise<unknown>): void;
  makeError(domain: string, code: number, message: string): Error;
  readError(value: unknown): { domain: string; code: number; message: string } | undefined;
  gtypeOf(value: unknown): bigint | undefined;
  typeFor(gtype: bigint): number;
  /** The wrapper of the object that is now in the carrier. */
  wrapObject(address: number, gtype: bigint, wasCollected: boolean): object | null;
  wrapFundamental(address: number, gtype: bigint, pointer: External): object;
  /** Attaches the value, if it is a wrapper that node-gtk made on its own. */
  adopt(value: object): void;
  /** Has the owner keep a callback, and returns its key. */
  keep(owner: object, callback: AnyFunction): number;
  forget(owner: object, key: number): void;
  /** These five are for subclasses. The first runs once for each level of the class. */
  initInstance(instance: object, level: bigint): void;
  constructed(instance: object): void;
  dispose(instance: object): void;
  getProperty(instance: object, name: string): unknown;
  setProperty(instance: object, name: string, value: unknown): void;
  /** Returns true to keep the message from being printed. */
  log(level: "warning" | "critical", domain: string, message: string): boolean;
  /** Runs Node's tick and microtask queues. */
  flush(): void;
}

/** A room that adds functions to the addon declares them beside their use, with `declare module`. */
export interface Addon {
  /** Loads libgirepository's description of itself. */
  loadOwnTypelib(): void;
  setHooks(hooks: Hooks): void;
  hasSymbol(symbol: CSymbol): boolean;
  gtypeNamed(name: string): bigint;
  describeGType(gtype: bigint): GTypeFacts;
  defineType(type: TypeDescription): number;
  defineSignature(signature: SignatureDescription): number;
  /** The function takes the instance first: its handle, or the record or class itself. Undefined: no such symbol. */
  bindCall(call: { readonly signature: number } & CallTarget): AnyFunction | undefined;
  attach(wrapper: object, address: number): number;
  dispose(handle: number): void;
  /** A GValue that holds the object to be wrapped. */
  carrier(): External;
  /** Makes what `make` returns the wrapper of the object in the carrier, for node-gtk too. */
  replaceWrapper(make: (pointer: External) => object): object;
  newRecord(type: number): object;
  bindField(field: { owner: SlotDescription; value: SlotDescription; offset: number; inline?: boolean }): {
    get(this: unknown): unknown;
    set?(this: unknown, value: unknown): void;
  };
  readValue(value: unknown, label: string): unknown;
  writeValue(value: unknown, label: string, content: unknown): void;
  findProperty(gtype: bigint, name: string): PropertyFacts | undefined;
  describeParamSpec(handle: number): PropertyFacts;
  bindProperty(property: {
    owner: bigint;
    name: string;
    instance: SlotDescription;
    value: SlotDescription;
    getter?: CSymbol;
    setter?: CSymbol;
  }): BoundProperty;
  construct(gtype: bigint, ...propertyIdsAndValues: unknown[]): object;
  createClosure(callback: AnyFunction, ownerHandle?: number, key?: number): object;
  findSignal(gtype: bigint, detailedName: string): SignalFacts | undefined;
  connect(handle: number, signature: number, signal: number, detail: number, run: AnyFunction, after: boolean): number;
  disconnect(handle: number, id: number): boolean;
  registerClass(definition: {
    name: string;
    parent: bigint;
    interfaces: readonly bigint[];
    properties: readonly NewProperty[];
    overridden: readonly string[];
    signals: readonly NewSignal[];
    widgetTree?: WidgetTreeSymbols;
  }): bigint;
  overrideVirtual(slot: VirtualSlot & { gtype: bigint; signature: number }, method: AnyFunction): void;
  wrappedDescendants(handle: number, symbols: WidgetTreeSymbols): object[];
  /** Starts to connect, on a thread. */
  openSessionBus(): void;
  changeHolds(change: number): void;
  iterate(): boolean;
  runBlocking<Result>(call: () => Result, application?: object): Result;
  /** Starts at the next turn of the event loop, unless `shouldRun` then says no. */
  runApplication(
    application: unknown,
    argv: unknown,
    done: (status: number) => void,
    label: string,
    shouldRun: () => boolean,
  ): void;
}

export const addon = loadNativeModule("Girder's addon", addonPath()) as Addon;
