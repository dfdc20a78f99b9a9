import type { External, HostModule } from "../host/node-gtk.js";
import type { TypeInfo } from "./gtypes.js";

/** A namespace, as `girder-gtk/gi/<Name>` exports it. */
export type Namespace = Record<string, unknown>;

/** A class, interface or record of a namespace. */
export type BoundClass = (new (...args: unknown[]) => object) & { prototype: object };

/** Converts a record whose wrappers are not the host's. */
export interface ForeignRecord {
  /** The name of its boxed GType. */
  readonly gtype: string;
  /** Takes over a reference. */
  wrap(pointer: External, address: number): object;
  address(value: unknown): number | undefined;
}

/** What is written by hand for one namespace. It all runs on first use. */
export interface Extension {
  readonly namespace: string;
  /** Runs if the host builds its module. */
  readonly prepare?: (module: HostModule) => void;
  /** Runs before the first call of a constructor or a function, of this namespace or of any other. */
  readonly beforeUse?: (namespace: string, label: string, type: TypeInfo | undefined) => void;
  /** Symbols that are added, or that replace generated ones. */
  readonly symbols?: Readonly<Record<string, (namespace: Namespace) => unknown>>;
  /** Runs once a generated class is bound, and may return a replacement. */
  readonly decorate?: Readonly<Record<string, (cls: BoundClass, namespace: Namespace) => BoundClass | void>>;
  readonly foreign?: Readonly<Record<string, ForeignRecord>>;
}
