import { cairoClasses } from "../../../../gir/cairo/index.js";
import { cFunction, checkStatus, imageNumber, POINTER, readMemory, type Address } from "./native.js";

/** The prototype of each class, by name. */
export const prototypes = new Map<string, object>();

/** Lets a subclass add its private fields to an object that already exists. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** Private fields cannot be forged or inherited, so only a true wrapper gives up an address. */
class Handle extends Existing {
  readonly #family: string;
  readonly #address: Address;

  constructor(object: object, family: string, address: Address) {
    super(object);
    this.#family = family;
    this.#address = address;
  }

  static addressOf(value: unknown, family: string): Address | undefined {
    const isHandle = typeof value === "object" && value !== null && #address in value;
    return isHandle && value.#family === family ? value.#address : undefined;
  }
}

export const { addressOf } = Handle;

/** Records the address of an object whose memory node-gtk manages. */
export function mark<T extends object>(object: T, family: string, address: Address): T {
  new Handle(object, family, address);
  return object;
}

/** The class at the root of a class's ancestry, which stands for one C type: `Surface` for `ImageSurface`. */
export function familyOf(name: string): string {
  return cairoClasses[name]?.parent ?? name;
}

function callOn(family: string, verb: string, address: Address, returns?: "int32" | "size"): unknown {
  return cFunction(`${cairoClasses[family]?.prefix}_${verb}`, [POINTER], returns)(address);
}

export function statusReader(family: string): (address: Address) => unknown {
  return cFunction(`${cairoClasses[family]?.prefix}_status`, [POINTER], "int32");
}

export function reference(family: string, address: Address): void {
  callOn(family, "reference", address);
}

export function destroy(family: string, address: Address): void {
  callOn(family, "destroy", address);
}

const owned = new FinalizationRegistry<readonly [string, Address]>(([family, address]) => destroy(family, address));

const ballast = new WeakMap<object, ArrayBuffer>();
const MAX_BALLAST = 64 << 20;

/** The collector cannot see an image's pixels. It does count a buffer of their size, which takes no memory untouched. */
function weigh(image: object, address: Address): void {
  const bytes = imageNumber("stride", address) * imageNumber("height", address);
  // A further wrapper of the same image weighs nothing.
  if (callOn("Surface", "get_reference_count", address, "int32") === 1)
    ballast.set(image, new ArrayBuffer(Math.min(bytes, MAX_BALLAST)));
}

/** Wraps a reference that the caller owns, as the most specific class. */
export function adopt(family: string, address: Address): object {
  const subclasses = Object.entries(cairoClasses).filter(([, table]) => table.parent === family);
  const code = subclasses.length > 0 ? callOn(family, "get_type", address, "int32") : undefined;
  const name = subclasses.find(([, table]) => table.typeCode === code)?.[0] ?? family;
  const object = mark(Object.create(prototypes.get(name)!) as object, family, address);
  owned.register(object, [family, address]);
  if (name === "ImageSurface") weigh(object, address);
  return object;
}

/** Like {@link adopt}, for a new object. cairo reports a failure by returning one that is in an error state. */
export function adoptNew(family: string, address: Address, label: string): object {
  const status = statusOfNew(family, address);
  if (status !== 0) destroy(family, address);
  checkStatus(status, label);
  return adopt(family, address);
}

function statusOfNew(family: string, address: Address): unknown {
  // A path has no status function: the status is its first field.
  return family === "Path" ? new Int32Array(readMemory(address, 4).buffer)[0] : statusReader(family)(address);
}
