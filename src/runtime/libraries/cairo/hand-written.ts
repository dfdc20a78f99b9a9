import { checkRange, refuse } from "./checks.js";
import { adoptNew, statusReader } from "./handles.js";
import {
  cFunction,
  checkStatus,
  imageNumber,
  MEMORY,
  POINTER,
  readMemory,
  writeMemory,
  type Address,
} from "./native.js";
import { addressOfContext } from "./context.js";
import { structNamed } from "./structs.js";

const INT = { type: "int32" } as const;
const DOUBLE = { type: "double" } as const;
const STRING = { type: "utf8" } as const;

/** cairo aborts on a device scale that it cannot invert. */
const MAX_DEVICE_SCALE = 1e6;

const flush = (surface: Address): unknown => cFunction("cairo_surface_flush", [POINTER])(surface);
const pixels = (surface: Address): unknown => cFunction("cairo_image_surface_get_data", [POINTER], "size")(surface);

function createContext(label: string, surface: Address): object {
  const context = cFunction("cairo_create", [POINTER], "cairo.Context")(surface) as object;
  checkStatus(statusReader("Context")(addressOfContext(context)!), label);
  return context;
}

function takeArray(type: string, address: unknown, count: number, free: string): object[] {
  const struct = structNamed(type)!;
  const memory = readMemory(address, count * struct.size);
  cFunction(free, [POINTER])(address);
  return Array.from({ length: count }, (_, index) => struct.decode(memory.subarray(index * struct.size)));
}

/**
 * The members that the tables mark `= js`. Each gets its label, and then its receiver and arguments as C would:
 * checked, with addresses for objects and memory for structs.
 */
export const HAND_WRITTEN: Readonly<Record<string, (label: string, ...args: never[]) => unknown>> = {
  "Context.constructor": createContext,

  "Context.getDash"(_label, context: Address) {
    const dashes = new Float64Array(cFunction("cairo_get_dash_count", [POINTER], "int32")(context) as number);
    const offset = new Float64Array(1);
    const getDash = cFunction("cairo_get_dash", [POINTER, MEMORY, MEMORY]);
    getDash(context, new Uint8Array(dashes.buffer), new Uint8Array(offset.buffer));
    return { dashes: [...dashes], offset: offset[0] };
  },

  "Context.showTextGlyphs"(_label, context: Address, text: string, ...arrays: unknown[]) {
    const params = [POINTER, STRING, INT, MEMORY, INT, MEMORY, INT, INT];
    cFunction("cairo_show_text_glyphs", params)(context, text, -1, ...arrays, 0);
  },

  "Surface.writeToPng"(label, surface: Address, filename: string) {
    const status = cFunction("cairo_surface_write_to_png", [POINTER, STRING], "int32")(surface, filename);
    checkStatus(status, `${label}: ${filename}`);
    return status;
  },

  // cairo aborts if a surface that was used as a source is marked without a flush.
  "Surface.markDirty"(_label, surface: Address) {
    flush(surface);
    cFunction("cairo_surface_mark_dirty", [POINTER])(surface);
  },

  "Surface.markDirtyRectangle"(_label, surface: Address, ...rectangle: number[]) {
    flush(surface);
    cFunction("cairo_surface_mark_dirty_rectangle", [POINTER, INT, INT, INT, INT])(surface, ...rectangle);
  },

  "Surface.setDeviceScale"(label, surface: Address, x: number, y: number) {
    checkRange(x, 1 / MAX_DEVICE_SCALE, MAX_DEVICE_SCALE, label, "xScale");
    checkRange(y, 1 / MAX_DEVICE_SCALE, MAX_DEVICE_SCALE, label, "yScale");
    cFunction("cairo_surface_set_device_scale", [POINTER, DOUBLE, DOUBLE])(surface, x, y);
  },

  "ImageSurface.createForData"(label, data: Uint8Array, format: number, width: number, height: number, stride: number) {
    const create = cFunction("cairo_image_surface_create", [INT, INT, INT], "size");
    const address = Number(create(format, width, height));
    const surface = adoptNew("Surface", address, label);
    const rowSize = imageNumber("stride", address);
    if (stride < rowSize) refuse(label, "stride", `at least ${rowSize}`, stride, RangeError);
    if (data.length < stride * height) {
      refuse(label, "the length of data", `at least ${stride * height}`, data.length, RangeError);
    }
    const start = Number(pixels(address));
    for (let y = 0; y < height; y++) writeMemory(start + y * rowSize, data.subarray(y * stride, y * stride + rowSize));
    cFunction("cairo_surface_mark_dirty", [POINTER])(address);
    return surface;
  },

  "ImageSurface.getData"(label, surface: Address) {
    // A finished image still points to its freed pixels. Only drawing on it tells.
    createContext(label, surface);
    flush(surface);
    const start = pixels(surface);
    return readMemory(start, start ? imageNumber("stride", surface) * imageNumber("height", surface) : 0);
  },

  "FontOptions.constructor"(label, original: Address) {
    const address = original
      ? cFunction("cairo_font_options_copy", [POINTER], "size")(original)
      : cFunction("cairo_font_options_create", [], "size")();
    return adoptNew("FontOptions", Number(address), label);
  },

  "ScaledFont.textToGlyphs"(label, font: Address, x: number, y: number, text: string) {
    const outs = [POINTER, INT, POINTER, INT, INT].map((param) => ({ ...param, direction: "inout" as const }));
    const params = [POINTER, DOUBLE, DOUBLE, STRING, INT, ...outs];
    const convert = cFunction("cairo_scaled_font_text_to_glyphs", params, "int32");
    const [status, glyphs, glyphCount, clusters, clusterCount] = convert(
      font,
      x,
      y,
      text,
      -1,
      0,
      0,
      0,
      0,
      0,
    ) as number[];
    checkStatus(status, label);
    return [
      takeArray("Glyph", glyphs, glyphCount!, "cairo_glyph_free"),
      takeArray("TextCluster", clusters, clusterCount!, "cairo_text_cluster_free"),
    ];
  },

  "Region.constructor"(label, rectangle: Uint8Array | null) {
    const address = rectangle
      ? cFunction("cairo_region_create_rectangle", [MEMORY], "size")(rectangle)
      : cFunction("cairo_region_create", [], "size")();
    return adoptNew("Region", Number(address), label);
  },

  "Region.getRectangle"(label, region: Address, index: number) {
    const count = cFunction("cairo_region_num_rectangles", [POINTER], "int32")(region) as number;
    if (index < 0 || index >= count) refuse(label, "index", `at least 0 and less than ${count}`, index, RangeError);
    const struct = structNamed("RectangleInt")!;
    const memory = new Uint8Array(struct.size);
    cFunction("cairo_region_get_rectangle", [POINTER, INT, MEMORY])(region, index, memory);
    return struct.decode(memory);
  },
};
