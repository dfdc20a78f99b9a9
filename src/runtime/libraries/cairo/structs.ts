import { cairoClasses } from "../../../../gir/cairo/index.js";
import { parseParameters, type Parameter } from "../../../../gir/cairo/schema.js";
import { checkNumber, checkRange, refuse } from "./checks.js";
import { prototypes } from "./handles.js";

type Fields = Record<string, unknown>;

/** Copies a struct such as `Matrix` between a JavaScript object and C's memory. */
export class Struct {
  readonly name: string;
  readonly fields: readonly Parameter[];
  readonly size: number;
  /** All fields of a struct have one width. */
  readonly #width: number;

  constructor(name: string, fields: string) {
    this.name = name;
    this.fields = parseParameters(fields);
    this.#width = this.fields[0]?.type === "int" ? 4 : 8;
    this.size = this.#width * this.fields.length;
  }

  /** From Node's pool, as a buffer of its own costs more than most calls. */
  allocate(): Buffer {
    return Buffer.allocUnsafe(this.size).fill(0);
  }

  /** Takes any object that has the fields, so a `Gdk.Rectangle` does for a `RectangleInt`. */
  encode(value: unknown, label: string, name: string): Buffer {
    if (typeof value !== "object" || value === null) refuse(label, name, `a cairo.${this.name}`, value);
    const bytes = this.allocate();
    this.fields.forEach((field, index) => {
      const number = checkNumber((value as Fields)[field.name], field.type, label, `${name}.${field.name}`);
      // pixman calls a negative size a bug.
      if (this.name === "RectangleInt" && index >= 2) checkRange(number, 0, 0x7fffffff, label, `${name}.${field.name}`);
      if (field.type === "double") bytes.writeDoubleLE(number, index * this.#width);
      else if (field.type === "int") bytes.writeInt32LE(number, index * this.#width);
      else bytes.writeUInt32LE(number, index * this.#width);
    });
    return bytes;
  }

  decode(memory: Uint8Array, into: object = Object.create(prototypes.get(this.name)!)): object {
    const bytes = Buffer.isBuffer(memory) ? memory : Buffer.from(memory.buffer, memory.byteOffset, this.size);
    this.fields.forEach(({ name, type }, index) => {
      const at = index * this.#width;
      (into as Fields)[name] =
        type === "double" ? bytes.readDoubleLE(at) : type === "int" ? bytes.readInt32LE(at) : bytes.readUInt32LE(at);
    });
    return into;
  }
}

const structs = new Map<string, Struct>();

/** `undefined` if the type is not a struct. */
export function structNamed(name: string): Struct | undefined {
  const fields = cairoClasses[name]?.fields;
  if (fields && !structs.has(name)) structs.set(name, new Struct(name, fields));
  return structs.get(name);
}
