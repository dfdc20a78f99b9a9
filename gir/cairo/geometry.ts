import type { ClassTable } from "./schema.js";

export const geometryTables: Record<string, ClassTable> = {
  Matrix: {
    doc: "An affine transformation: x becomes `xx * x + xy * y + x0`, and y becomes `yx * x + yy * y + y0`.",
    prefix: "cairo_matrix",
    fields: "xx, yx, xy, yy, x0, y0",
    statics: {
      "initIdentity(): Matrix": "A matrix that changes nothing.",
      "initTranslate(tx, ty): Matrix": "A matrix that moves.",
      "initScale(sx, sy): Matrix": "A matrix that scales.",
      "initRotate(radians): Matrix": "A matrix that turns clockwise.",
      "multiply(a: Matrix, b: Matrix): Matrix": "The transformation by `a` and then by `b`.",
    },
    methods: {
      "translate(tx, ty)": "Puts a move before the transformation.",
      "scale(sx, sy)": "Puts a scaling before the transformation.",
      "rotate(radians)": "Puts a turn before the transformation.",
      "invert(): Status": "Turns it into its inverse. Returns `INVALID_MATRIX` if it has none.",
      "transformPoint(x, y): { x, y }": "Where a point goes.",
      "transformDistance(dx, dy): { dx, dy }": "What a distance becomes.",
    },
  },
  Rectangle: { doc: "A rectangle.", fields: "x, y, width, height" },
  RectangleInt: { doc: "A rectangle of whole pixels.", fields: "x: int, y: int, width: int, height: int" },
  Region: {
    doc: "A set of pixels, held as rectangles.",
    prefix: "cairo_region",
    statics: {
      "constructor(rectangle: RectangleInt?): new Region = js": "An empty region, or one of a rectangle.",
      "copy(original: Region): new Region": "A copy of a region.",
    },
    methods: {
      "status(): Status": "The error that this region met.",
      "getExtents(): RectangleInt": "The box around the region.",
      "numRectangles(): int": "How many rectangles it is made of.",
      "getRectangle(index: int): RectangleInt = js": "One of its rectangles.",
      "isEmpty(): boolean": "Whether it has no pixels.",
      "containsPoint(x: int, y: int): boolean": "Whether a pixel is in it.",
      "containsRectangle(rectangle: RectangleInt): RegionOverlap": "Whether all, some or none of a rectangle is in it.",
      "equal(other: Region): boolean": "Whether both have the same pixels.",
      "translate(dx: int, dy: int)": "Moves it.",
      "intersect(other: Region): Status": "Keeps only what is in the other too.",
      "intersectRectangle(rectangle: RectangleInt): Status": "Keeps only what is in a rectangle.",
      "subtract(other: Region): Status": "Takes the other out of it.",
      "subtractRectangle(rectangle: RectangleInt): Status": "Takes a rectangle out of it.",
      "union(other: Region): Status": "Adds the other to it.",
      "unionRectangle(rectangle: RectangleInt): Status": "Adds a rectangle to it.",
      "xor(other: Region): Status": "Keeps what is in one of the two but not in both.",
      "xorRectangle(rectangle: RectangleInt): Status": "Like `xor`, with a rectangle.",
    },
  },
};
