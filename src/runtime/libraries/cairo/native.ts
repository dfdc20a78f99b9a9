import { bindFunction } from "../../members/callables.js";
import type { ParamSpec, TypeSpec } from "../../spec.js";

/** A pointer to one of cairo's objects. It never leaves this folder. */
export type Address = number;

export type CFunction = (...args: unknown[]) => unknown;
export type CParameter = Omit<ParamSpec, "name">;

export const POINTER: CParameter = { type: "size" };
/** Memory that C reads or writes in place. */
export const MEMORY: CParameter = { type: { array: "uint8" } };

const bound = new Map<string, CFunction>();

/** A C function of cairo. Its arguments must have been checked. */
export function cFunction(c: string, params: readonly CParameter[], returns?: TypeSpec): CFunction {
  let call = bound.get(c);
  if (!call) {
    call = bindFunction("cairo", c, {
      c,
      params: params.map((param, index) => ({ ...param, name: `argument ${index + 1}` })),
      ...(returns && {
        returns: { type: returns, nullable: true, ...(returns === "cairo.Context" && { transfer: "full" }) },
      }),
    }) as CFunction;
    bound.set(c, call);
  }
  return call;
}

export function imageNumber(name: "stride" | "height", image: Address): number {
  return cFunction(`cairo_image_surface_get_${name}`, [POINTER], "int32")(image) as number;
}

export function readMemory(address: unknown, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  if (length > 0) cFunction("memcpy", [MEMORY, POINTER, { type: "size" }])(bytes, address, length);
  return bytes;
}

export function writeMemory(address: unknown, bytes: Uint8Array): void {
  if (bytes.length > 0) cFunction("memmove", [POINTER, MEMORY, { type: "size" }])(address, bytes, bytes.length);
}

/** Throws unless the status is `SUCCESS`. The error's `status` is a `cairo.Status`. */
export function checkStatus(status: unknown, label: string): void {
  if (status === 0) return;
  const cause = cFunction("cairo_status_to_string", [{ type: "int32" }], "utf8")(status);
  throw Object.assign(new Error(`${label}: ${String(cause)}`), { status });
}
