import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Canvas, DataWrapper, DrawContext, Easings, Rect, alignment, canvas, label, rect } from "girder-gtk";
import cairo from "girder-gtk/gi/cairo";
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test, vi } from "vitest";
import { tempFolder } from "../support/index.js";
import { BLUE, GREEN, NOTHING, RED, pixelsOf } from "./pixels.js";
import { eventually, painted, reported, show, survivors } from "./support.js";

const SIZE = { width: 100, height: 60 };

async function drawn(draw: (context: DrawContext) => unknown): ReturnType<typeof pixelsOf> {
  const errors = reported();
  const area = canvas({ preferredSize: SIZE, onDraw: (_canvas, context) => draw(context) });
  await show(alignment({}, area));
  const pixels = await pixelsOf(area);
  expect(errors).toEqual([]);
  return pixels;
}

/** The box around what is drawn: left, top, right, bottom. */
function inkOf(at: (x: number, y: number) => string): number[] {
  const points = Array.from({ length: 6000 }, (_, n) => [n % 100, Math.floor(n / 100)] as const);
  const inked = points.filter(([x, y]) => !at(x, y).endsWith("00"));
  const [xs, ys] = [inked.map(([x]) => x), inked.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

const offscreen = (): DrawContext =>
  new DrawContext(new cairo.Context(new cairo.ImageSurface(cairo.Format.ARGB32, 8, 4)));

describe("DrawContext", () => {
  test("fills and strokes shapes in any form of colour", async () => {
    const at = await drawn((context) => {
      context.setColor("red").rectangle(0, 0, 20, 20).fill();
      context.setColor(0, 1, 0).ellipse(30, 0, 40, 20).fill();
      context.setColor(Gdk.RGBA.create("blue")).roundedRectangle(0, 30, 30, 30, [15, 0, 0, 0]).fill();
      context.setStrokeWidth(4).rectangle(50, 30, 40, 20).stroke();
    });
    expect([at(0, 0), at(19, 19), at(20, 20)]).toEqual([RED, RED, NOTHING]);
    expect([at(50, 10), at(32, 10), at(31, 1)]).toEqual([GREEN, GREEN, NOTHING]);
    expect([at(1, 31), at(29, 30), at(0, 59)]).toEqual([NOTHING, BLUE, BLUE]);
    expect([at(48, 40), at(51, 40), at(52, 40)]).toEqual([BLUE, BLUE, NOTHING]);
  });

  test("line, text and clear draw at once, and leave the path alone", async () => {
    const at = await drawn((context) => {
      context.setColor("blue").rectangle(50, 0, 50, 60).fill();
      context.rectangle(0, 0, 10, 10);
      context.setColor("red").line(0, 30, 40, 30).text(12, 40, "a").clear(60, 10, 10, 10);
      context.setColor("lime").fill();
    });
    expect([at(20, 30), at(5, 5), at(10, 5), at(65, 15), at(75, 15)]).toEqual([RED, GREEN, NOTHING, NOTHING, BLUE]);
    expect((await drawn((context) => context.rectangle(0, 0, 9, 9).fill().clear()))(5, 5)).toBe(NOTHING);
  });

  test("a gradient runs between its stops", async () => {
    const stops = [
      { offset: 0.1, color: "red" },
      { offset: 0.9, color: "blue" },
    ];
    const at = await drawn((context) =>
      context.setLinearGradient({ x0: 0, y0: 0, x1: 100, y1: 0, stops }).rectangle(0, 0, 100, 60).fill(),
    );
    expect([at(0, 9), at(99, 9)]).toEqual([RED, BLUE]);
    expect(at(50, 9)).toMatch(/^#[78].00[78].ff$/);
  });

  test("text is aligned to its point, and is never markup", async () => {
    const [left, top] = inkOf(await drawn((context) => context.text(50, 30, "HH")));
    const [, , right, bottom] = inkOf(
      await drawn((context) => context.text(50, 30, "HH", { align: "right", verticalAlign: "baseline", size: 20 })),
    );
    expect([left! >= 50 && left! < 54, top! >= 30, right! <= 50 && right! > 46, bottom]).toEqual([
      true,
      true,
      true,
      30,
    ]);
    const context = offscreen();
    expect(context.measureText("<b>x</b>").width).toBeGreaterThan(4 * context.measureText("x").width);
    expect(context.measureText("one two", { wrap: 40 }).height).toBeGreaterThan(context.measureText("one two").height);
  });

  test("draws an image from a path, bytes or a surface", async () => {
    const surface = new cairo.ImageSurface(cairo.Format.ARGB32, 2, 2);
    new DrawContext(new cairo.Context(surface)).setColor("red").rectangle(0, 0, 2, 2).fill();
    const path = join(tempFolder(), "red.png");
    surface.writeToPng(path);
    const bytes = Gdk.Texture.newFromFilename(path).saveToPngBytes().getData() as Uint8Array;
    const at = await drawn((context) =>
      context
        .image(0, 0, 20, 20, path)
        .image(30, 0, 20, 20, bytes)
        .image(60, 0, 20, 20, surface)
        .image(0, 0, 0, 9, path),
    );
    expect([at(0, 0), at(49, 19), at(70, 10), at(25, 10)]).toEqual([RED, RED, RED, NOTHING]);
    writeFileSync(path, "not a picture");
    expect(() => offscreen().image(0, 0, 1, 1, path)).toThrow(/DrawContext.image: cannot load the image ".*red.png"/);
  });

  test("shapes with no area do not stop later drawing", async () => {
    const at = await drawn((context) => {
      context.ellipse(5, 5, 0, 10).roundedRectangle(5, 5, 0, 0, 3).fill();
      context.setColor("red").roundedRectangle(40, 40, -40, -40, 1000).fill();
    });
    expect([at(20, 20), at(1, 1)]).toEqual([RED, NOTHING]);
  });

  test("refuses bad arguments by name", () => {
    const context = offscreen();
    expect([context.width, context.height]).toEqual([8, 4]);
    expect(() => context.setColor("reddish")).toThrow('DrawContext.setColor: "reddish" is not a colour');
    expect(() => context.setColor(255, 0, 0)).toThrow("DrawContext.setColor: red must be between 0 and 1, got 255");
    expect(() => context.ellipse(0, NaN, 1, 1)).toThrow("DrawContext.ellipse: argument 2 must be finite");
    expect(() => context.setStrokeWidth(-1)).toThrow(RangeError);
    expect(() => context.roundedRectangle(0, 0, 1, 1, -1)).toThrow(RangeError);
    expect(() => context.text(0, 0, 5 as never)).toThrow("DrawContext.text: the text must be a string");
  });
});

describe("canvas", () => {
  test("has its preferred size, and is an image to a screen reader", async () => {
    const area = canvas({ preferredSize: SIZE });
    await show(alignment({}, area));
    expect([area instanceof Canvas, area.getWidth(), area.getHeight()]).toEqual([true, 100, 60]);
    expect(area.gtk.accessibleRole).toBe(Gtk.AccessibleRole.IMG);
    await area.preferredSize.animate(Easings.Linear, { width: 30, height: 20 }, 40);
    await eventually(() => expect(area.getWidth()).toBe(30));
    expect(() => canvas({ preferredSize: { width: -1, height: 0 } })).toThrow("Canvas.preferredSize.width");
  });

  test("handlers draw in order from a fresh state, past one that throws, until they are removed", async () => {
    const errors = reported();
    const area = canvas();
    area.addDrawHandler((_, context) => context.setColor("red").rectangle(0, 0, 20, 20).fill());
    area.addDrawHandler((_, context) => {
      context.cairo.translate(500, 500);
      throw new Error("smudge");
    });
    const remove = area.addDrawHandler((self, context) => {
      expect([self, context.width]).toEqual([area, 400]);
      context.setColor("blue").rectangle(0, 0, 10, 10).fill();
    });
    await show(area);
    expect((await pixelsOf(area))(5, 5)).toBe(BLUE);
    remove();
    expect((await pixelsOf(area))(5, 5)).toBe(RED);
    expect(new Set(errors)).toEqual(new Set(["smudge"]));
  });

  test("is drawn again for a wrapper that it read, and for no other", async () => {
    const [color, other] = [DataWrapper.of("red"), DataWrapper.of(0)];
    const onDraw = vi.fn((_: Canvas, context: DrawContext) =>
      context.setColor(color.get()).rectangle(0, 0, 9, 9).fill(),
    );
    const area = canvas({ onDraw });
    const window = await show(area);
    onDraw.mockClear();
    other.set(1);
    await painted(window);
    expect(onDraw).not.toHaveBeenCalled();
    color.set("blue");
    expect((await pixelsOf(area))(5, 5)).toBe(BLUE);
    area.visible.set(false);
    color.set("lime");
    area.visible.set(true);
    expect((await pixelsOf(area))(5, 5)).toBe(GREEN);
  });

  test("can ask for the next frame while it draws", async () => {
    let frames = 0;
    await show(canvas({ onDraw: (self) => ++frames < 6 && self.requestDraw() }));
    await eventually(() => expect(frames).toBeGreaterThanOrEqual(6));
  });

  test("a wrapper that it read does not keep it alive", async () => {
    const level = DataWrapper.of(1);
    const window = await show(label());
    const showOnce = async (deinit: boolean): Promise<WeakRef<object>> => {
      const area = canvas({ onDraw: () => level.get() });
      await painted(window.set(area));
      if (deinit) area.deinit();
      else window.set(null);
      return new WeakRef(area);
    };
    expect(await survivors([await showOnce(true), await showOnce(false)])).toBe(0);
    level.set(2);
  });
});

test("rect shows its colour and corners, and follows them", async () => {
  const errors = reported();
  const color = DataWrapper.of("red");
  const block = rect({ color, cornerRadius: 20, preferredSize: SIZE });
  await show(alignment({}, block));
  let at = await pixelsOf(block);
  expect([block.is(Rect), at(50, 30), at(1, 1)]).toEqual([true, RED, NOTHING]);
  block.cornerRadius.set(0);
  await color.animate(Easings.Linear, "blue", 40);
  at = await pixelsOf(block);
  expect(at(1, 1)).toBe(BLUE);
  color.set("bluish");
  expect([color.get(), errors]).toEqual(["blue", [expect.stringContaining('Rect.color: "bluish" is not a colour')]]);
});

describe("animation", () => {
  test("follows the frame clock while a window shows, and leaves it idle afterwards", async () => {
    const window = await show(label());
    const clock = window.gtk.getFrameClock() as Gdk.FrameClock;
    const value = DataWrapper.of(0);
    let inFrame = false;
    clock.on("before-paint", () => void (inFrame = true));
    clock.on("after-paint", () => void (inFrame = false));
    const steps: boolean[] = [];
    value.addChangeListener(() => steps.push(inFrame));
    await value.animate(Easings.Linear, 1, 400);
    // On a busy machine a frame can be so late that the timer steps in.
    expect(steps.filter(Boolean).length).toBeGreaterThan(steps.length / 2);
    expect(steps.length).toBeLessThan(40);
    await eventually(async () => {
      const frame = clock.getFrameCounter();
      await sleep(150);
      expect(clock.getFrameCounter()).toBe(frame);
    });
  });

  test("goes on to its end when the window closes", async () => {
    const window = await show(label());
    const value = DataWrapper.of(0);
    value.addChangeListener(() => window.close());
    expect([await value.animate(Easings.Linear, 1, 200), value.get()]).toEqual([true, 1]);
  });
});
