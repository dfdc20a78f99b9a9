import type { ClassTable } from "./schema.js";

export const surfaceTables: Record<string, ClassTable> = {
  Surface: {
    doc: "Something to draw on.",
    prefix: "cairo_surface",
    statics: {
      "createSimilar(other: Surface, content: Content, width: int, height: int): new Surface":
        "An empty surface that is quick to draw onto another.",
      "createSimilarImage(other: Surface, format: Format, width: int, height: int): new ImageSurface":
        "An empty image that is quick to draw onto another surface.",
      "createForRectangle(target: Surface, x, y, width, height): new Surface": "A view of a part of a surface.",
    },
    methods: {
      "status(): Status": "The first error that this surface met.",
      "getType(): SurfaceType": "The kind of surface.",
      "getContent(): Content": "Whether it holds colour, alpha or both.",
      "getReferenceCount(): uint": "How many references there are to the surface.",
      "writeToPng(filename: string): Status = js": "Saves the surface as a PNG file. Throws if it cannot.",
      "flush()": "Completes pending drawing.",
      "finish()": "Completes a file, and frees the surface's memory at once. It cannot be drawn on afterwards.",
      "markDirty() = js": "Says that the surface was changed by other means than cairo.",
      "markDirtyRectangle(x: int, y: int, width: int, height: int) = js": "Like `markDirty`, for a part.",
      "getFontOptions(): out FontOptions": "How text is best rendered on this surface.",
      "setDeviceOffset(xOffset, yOffset)": "Shifts all drawing, in pixels.",
      "getDeviceOffset(): { x_offset, y_offset }": "How far all drawing is shifted.",
      "setDeviceScale(xScale, yScale) = js": "Scales all drawing, as for a high-density screen.",
      "getDeviceScale(): { x_scale, y_scale }": "How much all drawing is scaled.",
      "setFallbackResolution(xPixelsPerInch, yPixelsPerInch)":
        "Sets the density of what a vector file holds as images.",
      "getFallbackResolution(): { x_pixels_per_inch, y_pixels_per_inch }": "The density of such images.",
      "copyPage()": "Emits the page, and keeps its content for the next one.",
      "showPage()": "Emits the page, and starts an empty one.",
      "hasShowTextGlyphs(): boolean": "Whether the surface keeps the text behind its glyphs.",
      "supportsMimeType(mimeType: string): boolean": "Whether the surface can embed images of this type as they are.",
    },
  },
  ImageSurface: {
    doc: "Pixels in memory.",
    parent: "Surface",
    prefix: "cairo_image_surface",
    typeCode: 0,
    statics: {
      "constructor(format: Format, width: int, height: int): new ImageSurface = cairo_image_surface_create":
        "A transparent or black image, of at most 32767 pixels each way.",
      "createFromPng(filename: string): new ImageSurface": "Loads a PNG file. Throws if it cannot.",
      "createForData(data: Uint8Array, format: Format, width: int, height: int, stride: int): new ImageSurface = js":
        "An image with a copy of these pixels. `stride` is the number of bytes from one row to the next.",
    },
    methods: {
      "getData(): Uint8Array = js": "A copy of the pixels. ARGB32 is premultiplied, in the machine's byte order.",
      "getFormat(): Format": "How pixels are stored.",
      "getWidth(): int": "The width in pixels.",
      "getHeight(): int": "The height in pixels.",
      "getStride(): int": "The number of bytes from one row to the next.",
    },
  },
  RecordingSurface: {
    doc: "Keeps drawing operations, to replay them at any scale.",
    parent: "Surface",
    prefix: "cairo_recording_surface",
    typeCode: 16,
    statics: {
      "constructor(content: Content, extents: Rectangle?): new RecordingSurface = cairo_recording_surface_create":
        "An empty recording. With no extents it has no bounds.",
    },
    methods: {
      "inkExtents(): { x0, y0, width, height }": "The box around what has been drawn.",
      "getExtents(): Rectangle": "The extents that it was made with. All zero if it has none.",
    },
  },
  PdfSurface: {
    doc: "A PDF file, which is complete after `finish`.",
    parent: "Surface",
    prefix: "cairo_pdf_surface",
    typeCode: 1,
    statics: {
      "constructor(filename: string, width, height): new PdfSurface = cairo_pdf_surface_create":
        "Starts a file. The page's size is in points.",
    },
    methods: { "setSize(width, height)": "Sets the size of this page and the next ones. Call it before drawing." },
  },
  SvgSurface: {
    doc: "An SVG file, which is complete after `finish`.",
    parent: "Surface",
    typeCode: 10,
    statics: {
      "constructor(filename: string, width, height): new SvgSurface = cairo_svg_surface_create":
        "Starts a file. Its size is in points.",
    },
  },
};
