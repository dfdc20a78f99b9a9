import type { PropertySpec } from "../../src/runtime/spec.js";

export function isReadable({ access }: PropertySpec): boolean {
  return access !== "write-only" && access !== "construct-write-only";
}

/** Whether it can be written once the object is made. */
export function isWritable({ access }: PropertySpec): boolean {
  return access === undefined || access === "write-only";
}

export function isConstructible({ access }: PropertySpec): boolean {
  return access !== "read-only";
}
