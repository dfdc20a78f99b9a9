import { bindFunction } from "../../members/callables.js";
import { describe } from "../../errors/describe.js";
import type { Extension } from "../../types/extension.js";
import { defineMembers } from "../../members/define.js";

const LABEL = "Gdk.Texture.download";

let downloadInC: ReturnType<typeof bindFunction> | undefined;

/** The GIR gives the buffer no length, so its size is checked here. */
function download(this: { getHeight(): number }, data: unknown, stride: unknown): void {
  if (!(data instanceof Uint8Array)) throw new TypeError(`${LABEL} takes a Uint8Array, got ${describe(data)}`);
  const needed = this.getHeight() * Number(stride);
  if (data.length < needed) throw new RangeError(`${LABEL} needs ${needed} bytes, got ${data.length}`);
  downloadInC ??= bindFunction("Gdk", LABEL, {
    c: "gdk_texture_download",
    params: [
      { name: "this", type: "Gdk.Texture" },
      { name: "data", type: { array: "uint8" } },
      { name: "stride", type: "size" },
    ],
  });
  downloadInC(this, data, stride);
}

export default {
  namespace: "Gdk",
  decorate: { Texture: (cls) => defineMembers(cls.prototype, { download }) },
} satisfies Extension;
