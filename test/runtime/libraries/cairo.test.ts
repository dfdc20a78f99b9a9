import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import cairo from "girder-gtk/gi/cairo";
import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import PangoCairo from "girder-gtk/gi/PangoCairo";
import { describe, expect, test } from "vitest";
import { cairoClasses } from "../../../gir/cairo/index.js";
import { parseParameters, parseSignature, type Parameter } from "../../../gir/cairo/schema.js";
import { runScript, tempFolder } from "../../support/index.js";

const [RED, BLUE] = [0xffff0000, 0xff0000ff];

function canvas(width = 4, height = 1): { surface: cairo.ImageSurface; cr: cairo.Context; pixels(): number[] } {
  const surface = new cairo.ImageSurface(cairo.Format.ARGB32, width, height);
  return { surface, cr: new cairo.Context(surface), pixels: () => [...new Uint32Array(surface.getData().buffer)] };
}

describe("drawing", () => {
  test("fills, dashes and gradients reach the pixels", () => {
    const { cr, pixels } = canvas();
    const gradient = cairo.Pattern.createLinear(0, 0, 4, 0);
    gradient.addColorStopRgb(0, 0, 0, 1);
    cr.setSource(gradient);
    cr.paint();
    cr.setSourceRgb(1, 0, 0);
    cr.setDash([1, 1], 0);
    cr.moveTo(0, 0.5);
    cr.lineTo(4, 0.5);
    cr.stroke();
    expect(pixels()).toEqual([RED, BLUE, RED, BLUE]);
    expect(cr.getDash()).toEqual({ dashes: [1, 1], offset: 0 });
    expect(gradient.getColorStopRgba(0)).toEqual({ offset: 0, red: 0, green: 0, blue: 1, alpha: 1 });
  });

  test("matrices, regions and text measure as in C", () => {
    const { cr } = canvas();
    const matrix = cairo.Matrix.multiply(cairo.Matrix.initScale(2, 3), cairo.Matrix.initTranslate(10, 20));
    cr.setMatrix(matrix);
    expect(cr.userToDevice(1, 1)).toEqual({ x: 12, y: 23 });
    expect(matrix.invert()).toBe(cairo.Status.SUCCESS);
    expect([matrix.xx, matrix.transformPoint(12, 20).x]).toEqual([0.5, 1]);

    const region = new cairo.Region(new cairo.RectangleInt(0, 0, 2, 2));
    region.unionRectangle(new Gdk.Rectangle({ x: 5, y: 0, width: 1, height: 2 }));
    expect({ ...region.getRectangle(1) }).toEqual({ x: 5, y: 0, width: 1, height: 2 });

    cr.selectFontFace("sans-serif", cairo.FontSlant.NORMAL, cairo.FontWeight.BOLD);
    const [glyphs] = cr.getScaledFont().textToGlyphs(0, 0, "héllo");
    expect(glyphs).toHaveLength(5);
    expect(cr.glyphExtents(glyphs).xAdvance).toBeCloseTo(cr.textExtents("héllo").xAdvance);
    expect((cr.getFontFace() as cairo.ToyFontFace).getFamily()).toBe("sans-serif");
  });

  test("reads and writes files and pixels", () => {
    const [png, pdf] = ["a.png", "a.pdf"].map((name) => join(tempFolder(), name)) as [string, string];
    const data = new Uint8Array(Uint32Array.of(RED, 0, BLUE, 0).buffer);
    cairo.ImageSurface.createForData(data, cairo.Format.ARGB32, 1, 2, 8).writeToPng(png);
    expect([...new Uint32Array(cairo.ImageSurface.createFromPng(png).getData().buffer)]).toEqual([RED, BLUE]);

    const document = new cairo.PdfSurface(pdf, 100, 100);
    new cairo.Context(document).paint();
    document.finish();
    expect(readFileSync(pdf, "latin1")).toMatch(/^%PDF[^]*%%EOF/);
  });
});

describe("with other libraries", () => {
  test("draws into a snapshot, and a render node draws back", () => {
    const snapshot = new Gtk.Snapshot();
    const recording = snapshot.appendCairo(Graphene.Rect.create(0, 0, 2, 1));
    expect(recording).toBeInstanceOf(cairo.Context);
    recording.setSourceRgb(1, 0, 0);
    recording.paint();
    const { cr, pixels } = canvas();
    snapshot.toNode()!.draw(cr);
    expect(pixels()).toEqual([RED, RED, 0, 0]);
  });

  test("a draw function's context stays whole after its frame", async () => {
    const area = new Gtk.DrawingArea({ contentWidth: 20, contentHeight: 20 });
    const window = new Gtk.Window({ child: area });
    const drawn = new Promise<cairo.Context>((resolve) => area.setDrawFunc((_area, cr) => resolve(cr)));
    window.present();
    const cr = await drawn;
    await new Promise((resolve) => setTimeout(resolve));
    window.destroy();
    expect([cr instanceof cairo.Context, cr.getReferenceCount()]).toEqual([true, 1]);
  });

  test("passes surfaces, regions and font options both ways", () => {
    const { cr, surface, pixels } = canvas(40, 20);
    Gdk.cairoRegion(cr, new cairo.Region(new cairo.RectangleInt(1, 2, 3, 4)));
    cr.fill();
    expect({ ...Gdk.cairoRegionCreateFromSurface(surface).getExtents() }).toEqual({ x: 1, y: 2, width: 3, height: 4 });

    const layout = PangoCairo.createLayout(cr);
    const options = new cairo.FontOptions();
    options.setHintStyle(cairo.HintStyle.FULL);
    PangoCairo.contextSetFontOptions(layout.getContext(), options);
    expect(PangoCairo.contextGetFontOptions(layout.getContext())?.equal(options)).toBe(true);
    layout.setText("Hi");
    PangoCairo.showLayout(cr, layout);
    expect(pixels().filter(Boolean).length).toBeGreaterThan(12);

    // @ts-expect-error: a surface is no context
    expect(() => PangoCairo.createLayout(surface)).toThrow(TypeError);
    // @ts-expect-error: a context is no layout
    expect(() => PangoCairo.showLayout(cr, cr)).toThrow(TypeError);
  });

  test("mixes with node-gtk's cairo, and frees what is dropped but nothing that is borrowed", async () => {
    const { stdout, status } = await runScript(`
      import cairo from "girder-gtk/gi/cairo";
      import gi from "node-gtk";
      const Cairo = gi.require("cairo", "1.0");
      const surface = new Cairo.ImageSurface(Cairo.Format.ARGB32, 8, 8);
      const cr = new cairo.Context(surface);
      gi.require("PangoCairo", "1.0").createLayout(cr);
      const before = surface.getReferenceCount();
      (() => { for (let i = 0; i < 100; i++) new cairo.Context(cr.getTarget()); })();
      for (let i = 0; i < 5; i++) { gc(); await new Promise((resolve) => setTimeout(resolve, 10)); }
      console.log(cr instanceof Cairo.Context, surface.getReferenceCount() - before, cr.status());`);
    expect([stdout.trim(), status]).toEqual(["true 0 0", 0]);
  });
});

test("takes node-gtk's forms of calls, with counts and objects to fill in", () => {
  const untyped = (cr: cairo.Context) => cr as unknown as Record<keyof cairo.Context, (...args: unknown[]) => never>;
  const [counted, plain] = [canvas(40, 20), canvas(40, 20)];
  const [glyphs, clusters] = plain.cr.getScaledFont().textToGlyphs(0, 15, "héllo");
  expect(clusters.map((cluster) => cluster.num_bytes)).toEqual([1, 2, 1, 1, 1]);
  untyped(counted.cr).showTextGlyphs("héllo", 6, glyphs, 5, clusters, 5, 0);
  plain.cr.showGlyphs(glyphs);
  expect(counted.pixels().some(Boolean)).toBe(true);
  expect(counted.pixels()).toEqual(plain.pixels());
  expect(untyped(plain.cr).glyphExtents(glyphs, 2)).toEqual(plain.cr.glyphExtents(glyphs.slice(0, 2)));

  const [given, filled] = [new cairo.FontOptions(), new cairo.FontOptions()];
  given.setHintStyle(cairo.HintStyle.FULL);
  plain.cr.setFontOptions(given);
  untyped(plain.cr).getFontOptions(filled);
  expect(filled.equal(given)).toBe(true);
});

describe("mistakes", () => {
  test("name the member and the cause", () => {
    const { cr, surface } = canvas();
    // @ts-expect-error: too few arguments
    expect(() => cr.moveTo(1)).toThrow(new TypeError("cairo.Context.moveTo: y must be a number, got undefined"));
    expect(() => cr.arc(0, 0, 1, 0, NaN)).toThrow(/arc: angle2 must be a finite number/);
    expect(() => cr.arc(0, 0, 1e300, 0, 1)).toThrow(/arc: radius must be between/);
    // @ts-expect-error: a surface is no pattern
    expect(() => cr.setSource(surface)).toThrow(/source must be a cairo.Pattern/);
    // @ts-expect-error: a member of another enum
    expect(() => cr.setLineCap(cairo.Operator.XOR)).toThrow(/lineCap must be a member of cairo.LineCap/);
    expect(() => cr.fill.call(Object.create(cr))).toThrow(/this must be a cairo.Context/);
    // @ts-expect-error: abstract
    expect(() => new cairo.Surface()).toThrow(/cannot be made with new/);
    expect(() => new cairo.ImageSurface(cairo.Format.A8, -1, 1)).toThrow(/cairo.ImageSurface: invalid value/);
    expect(() => cairo.ImageSurface.createFromPng("/no/such.png")).toThrow(/file not found/);
    expect(() => surface.writeToPng("/no/such.png")).toThrow(/writeToPng: \/no\/such.png/);
    expect(() => new cairo.Region().getRectangle(0)).toThrow(RangeError);
    expect(() => cr.restore()).toThrow(/restore: cairo_restore\(\) without matching cairo_save/);
    surface.finish();
    expect(() => surface.getData()).toThrow(/finished/);
  });

  test("every member gives its declared type or throws, whatever it is given", () => {
    const folder = tempFolder();
    const classes = cairo as unknown as Record<string, new (...args: unknown[]) => object>;
    const returned = new Set<string>();
    const rows = Object.entries(cairoClasses).flatMap(([owner, { statics, methods, quickMethods }]) =>
      Object.keys({ ...statics, ...methods, ...quickMethods }).map((row) => ({
        owner,
        isStatic: row in (statics ?? {}),
        ...parseSignature(row),
      })),
    );
    const numbers = [0, 1, 1, 2, 3, 8, 0.5, -1];
    const wrong = [undefined, null, NaN, Infinity, -1e9, "x\0", {}, [null], 1n];

    function session(random: () => number): void {
      const pick = <T>(items: readonly T[]): T => items[random() % items.length]!;
      const { cr, surface } = canvas(8, 8);
      const mesh = cairo.Pattern.createMesh();
      const gradient = cairo.Pattern.createLinear(0, 0, 1, 1);
      for (const offset of [0, 0.5, 1]) gradient.addColorStopRgb(offset, 1, 0, 0);
      cr.save();
      const pool: object[] = [
        cr,
        surface,
        mesh,
        gradient,
        new cairo.Region(),
        cr.getScaledFont(),
        cr.getFontFace(),
        cr.copyPath(),
      ];
      const valueOf = ({ name, type }: Omit<Parameter, "nullable">): unknown => {
        if (name === "filename") return join(folder, "file");
        if (random() % 30 === 0) return pick([...wrong, ...pool]);
        if (type.endsWith("[]")) return [valueOf({ name, type: type.slice(0, -2) })];
        if (type === "string") return pick(["", "text"]);
        if (type === "Uint8Array") return new Uint8Array(64);
        const table = cairoClasses[type];
        if (table?.fields) return Object.assign(new classes[type]!(), fieldsOf(table.fields));
        if (table) return pick(pool.filter((each) => each instanceof classes[type]!));
        return pick(type in cairo ? Object.values(classes[type]!) : numbers);
      };
      const fieldsOf = (fields: string): object =>
        Object.fromEntries(parseParameters(fields).map((field) => [field.name, pick(numbers)]));

      for (let step = 0; step < 60; step++) {
        const { owner, name, isStatic, params, result } = pick(rows);
        const receiver = isStatic ? classes[owner]! : valueOf({ name: "this", type: owner });
        const args = params.map(valueOf);
        let value: unknown;
        try {
          if (name === "constructor") value = new classes[owner]!(...args);
          else value = Reflect.apply((isStatic ? classes[owner] : classes[owner]!.prototype)[name], receiver, args);
        } catch (error) {
          expect((error as Error).message).toMatch(new RegExp(`^cairo\\.${owner}`));
          continue;
        }
        returned.add(`${owner}.${name}`);
        if (result && result.type in cairoClasses) pool.push(value as object);
        if (result && result.type in cairoClasses) expect(value).toBeInstanceOf(classes[result.type]);
      }
    }

    fc.assert(
      fc.property(fc.noBias(fc.integer({ min: 1, max: 0x7ffffffe })), (state) =>
        session(() => (state = (state * 48271) % 0x7fffffff)),
      ),
      { seed: 7, numRuns: 300, endOnFailure: true },
    );
    // These need a finished patch, which chance does not build.
    const rare = /MeshPattern/;
    const names = rows.map(({ owner, name }) => `${owner}.${name}`);
    expect(names.filter((name) => !returned.has(name) && !rare.test(name))).toEqual([]);
  });
});
