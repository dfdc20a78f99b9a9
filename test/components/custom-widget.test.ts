import { setTimeout as sleep } from "node:timers/promises";
import { Container, CustomWidget, DataWrapper, LayoutWidget, Spacer } from "girder-gtk";
import { alignment, button, column, label, row, type Rect, type Size } from "girder-gtk";
import type cairo from "girder-gtk/gi/cairo";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test, vi } from "vitest";
import { BLUE, NOTHING, RED, pixelsOf } from "./pixels.js";
import { boundsOf, eventually, painted, reported, show, survivors } from "./support.js";

/** Its hooks read its own fields, which do not exist yet while the base's constructor runs. */
class Block extends CustomWidget {
  readonly #asks = { least: { width: 20, height: 10 }, wide: false, focus: false };
  readonly blue = DataWrapper.of(false);
  areas: Rect[] = [];

  asking(asks: Partial<{ least: Size; wide: boolean; focus: boolean }>): this {
    Object.assign(this.#asks, asks);
    return this;
  }
  override minSize(): Size {
    return this.#asks.least;
  }
  override widthExpandable(): boolean {
    return this.#asks.wide;
  }
  override takesFocus(): boolean {
    return this.#asks.focus;
  }
  override exposed(area: Rect, cr: cairo.Context): void {
    this.areas.push(area);
    const [x, y] = this.rect();
    cr.setSourceRgb(this.blue.get() ? 0 : 1, 0, this.blue.get() ? 1 : 0);
    cr.rectangle(x, y, 5, 5);
    cr.fill();
  }
}

const LAYOUT = { pos: { x: 23, y: 42 }, size: { width: 137, height: 93 } };

function expectDocumentedGeometry(widget: CustomWidget): void {
  expect([widget.pos(), widget.size(), widget.layout()]).toEqual([LAYOUT.pos, LAYOUT.size, LAYOUT]);
  expect([widget.rect(), widget.geometry()]).toEqual([
    [23, 42, 137, 93],
    [23, 160, 42, 135, 137, 93],
  ]);
  const hit = (x: number, y: number): boolean => widget.isHitBy({ x, y });
  expect([hit(25, 45), hit(15, 45), hit(163, 45), hit(25, 35), hit(25, 137)]).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  const meets = (x: number, y: number, width: number, height: number): boolean =>
    widget.intersectsWith({ x, y }, { width, height });
  expect([meets(12, 23, 23, 23), meets(150, 120, 23, 23), meets(12, 23, 163, 143)]).toEqual([true, true, true]);
  expect([meets(162, 132, 23, 23), meets(12, 23, 3, 3)]).toEqual([false, false]);
}

describe("outside a window", () => {
  test("every hook has a default", () => {
    const widget = new CustomWidget();
    const event = { type: "motion" } as never;
    expect([widget.event(event), widget.minSize(), widget.heightForWidth(9)]).toEqual([
      event,
      { width: 0, height: 0 },
      0,
    ]);
    const flags = [widget.widthExpandable(), widget.heightExpandable(), widget.takesFocus(), widget.reminderHandler()];
    flags.push(widget.needsRepaint(), widget.hasFocus(), widget.isHovered(), widget.sizedWidth(), widget.sizedHeight());
    expect([flags.includes(true), widget.isSensitive(), widget.rect()]).toEqual([false, true, [0, 0, 0, 0]]);
  });

  test.each([CustomWidget, LayoutWidget, Spacer])("the geometry is what was set, for %o", (cls) => {
    const widget = new cls();
    widget.setLayout(LAYOUT);
    expectDocumentedGeometry(widget);
    widget.setPos({ x: 1.5, y: -2 });
    widget.setWidth(10);
    widget.expandWidth(5);
    widget.expandHeight(7);
    expect(widget.rect()).toEqual([1.5, -2, 15, 100]);
    widget.setSize({ width: 3, height: 4 });
    widget.setHeight(6);
    expect(widget.rect()).toEqual([1.5, -2, 3, 6]);
  });

  test("it keeps its state for when it shows", async () => {
    const block = new Block({ enabled: false }).asking({ focus: true, least: { width: 4, height: 0 } });
    expect([block.isSensitive(), block.sizedWidth(), block.sizedHeight()]).toEqual([false, true, false]);
    block.enabled.set(true);
    block.setFocus(true);
    expect([block.hasFocus(), block.needsRepaint()]).toEqual([true, true]);
    const window = await show(column({}, [button(), block]));
    expect(window.gtk.getFocus()).toBe(block.gtk);
    block.setFocus(false);
    expect([block.hasFocus(), window.gtk.getFocus()]).toEqual([false, null]);
  });

  test("bad arguments and use after deinit are refused", () => {
    const block = new Block();
    expect(() => block.setSize({ width: -1, height: 0 })).toThrow("Block.setSize: the width must be between 0 and");
    expect(() => block.setPos([1, 2] as never)).toThrow("Block.setPos: x must be a number");
    expect(() => block.requestReminder(-1)).toThrow(RangeError);
    block.deinit();
    expect(() => block.askForRepaint()).toThrow("Block.askForRepaint: the component was used after deinit()");
  });
});

describe("in a window", () => {
  test("it draws in its parent's coordinates, again when asked or when a wrapper changes", async () => {
    const block = new Block();
    const window = await show(
      row({ spacing: 7, valign: "start" }, [new Block().asking({ least: { width: 30, height: 12 } }), block]),
    );
    expect([block.rect(), block.areas.at(-1)]).toEqual([
      [37, 0, 20, 12],
      [37, 0, 20, 12],
    ]);
    const at = await pixelsOf(block);
    expect([at(0, 0), at(4, 4), at(5, 5)]).toEqual([RED, RED, NOTHING]);
    block.areas = [];
    await painted(window);
    expect([block.areas.length, block.needsRepaint()]).toEqual([0, false]);
    block.askForRepaint();
    block.askForRepaint();
    expect([block.needsRepaint(), block.needsRepaint()]).toEqual([true, true]);
    await painted(window);
    expect([block.areas.length, block.needsRepaint()]).toEqual([1, false]);
    block.blue.set(true);
    expect((await pixelsOf(block))(0, 0)).toBe(BLUE);
  });

  test("its position follows a neighbour, and a right-to-left row", async () => {
    const [first, second] = [new Block(), new Block()];
    const line = row({ spacing: 0 }, [first, second]);
    const window = await show(line);
    first.asking({ least: { width: 50, height: 10 } }).askForRepaint();
    await painted(window);
    expect(second.pos().x).toBe(50);
    line.gtk.setDirection(Gtk.TextDirection.RTL);
    await painted(window);
    expect(second.pos().x).toBe(330);
  });

  test("it expands as its hooks say, unless the app says otherwise", async () => {
    const [wide, held] = [new Block().asking({ wide: true }), new Block({ hexpand: false }).asking({ wide: true })];
    const window = await show(row({ spacing: 0 }, [wide, held]));
    expect([wide.getWidth(), held.getWidth()]).toEqual([380, 20]);
    wide.asking({ wide: false }).askForRepaint();
    await painted(window);
    expect(wide.getWidth()).toBe(20);
  });

  test("its height follows its width, and the wrappers that its hooks read", async () => {
    const area = DataWrapper.of(8000);
    class Paragraph extends CustomWidget {
      override heightForWidth(width: number): number {
        return area.get() / width;
      }
    }
    const errors = reported();
    const paragraph = new Paragraph();
    const window = await show(column({}, [paragraph]));
    expect(paragraph.size()).toEqual({ width: 400, height: 20 });
    paragraph.marginEnd.set(200);
    await painted(window);
    expect(paragraph.size()).toEqual({ width: 200, height: 40 });
    area.set(10_000);
    await painted(window);
    expect([paragraph.getHeight(), errors]).toEqual([50, []]);
  });

  test("baselines line up in a row", async () => {
    class Standing extends CustomWidget {
      override minSize(): Size {
        return { width: 10, height: 60 };
      }
      override baseline(): number {
        return 50;
      }
    }
    const [standing, text] = [new Standing({ valign: "baseline" }), label({ text: "x", valign: "baseline" })];
    await show(row({ valign: "start" }, [standing, text]));
    expect(text.gtk.getLayoutOffsets()[1] + text.gtk.getLayout().getBaseline() / 1024 + boundsOf(text)[1]).toBeCloseTo(
      50,
      0,
    );
  });

  test("only a widget that takes the focus gets it", async () => {
    const [plain, taker] = [new Block(), new Block().asking({ focus: true })];
    const window = await show(row({}, [button(), plain, taker]));
    plain.setFocus(true);
    expect(plain.hasFocus()).toBe(false);
    window.gtk.childFocus(Gtk.DirectionType.TAB_FORWARD);
    expect([taker.hasFocus(), taker.needsRepaint()]).toEqual([true, true]);
  });

  test("hooks that throw or give nonsense are reported, and the window still shows", async () => {
    class Broken extends CustomWidget {
      override minSize(): Size {
        return { width: NaN, height: 1 };
      }
      override exposed(): void {
        throw new Error("no paint");
      }
    }
    const errors = reported();
    const good = new Block();
    await show(row({}, [new Broken({ widthRequest: 9 }), good]));
    expect(new Set(errors)).toEqual(new Set(["Broken.minSize: the width must be finite, got NaN", "no paint"]));
    expect(good.areas).not.toEqual([]);
  });

  test("a spacer pushes along its row, and does not make the row tall", async () => {
    const last = new Block();
    const line = row({ spacing: 0 }, [new Block(), new Spacer(), last]);
    const bottom = new Block();
    await show(column({ spacing: 0 }, [line, new Spacer(), bottom]));
    expect([last.pos().x, line.getHeight(), bottom.pos().y]).toEqual([380, 10, 290]);
    expect([new Spacer().widthExpandable(), new Spacer().heightExpandable()]).toEqual([true, true]);
  });

  test("nothing keeps it alive once it has left", async () => {
    const blue = DataWrapper.of(false);
    const window = await show(label());
    const showOnce = async (deinit: boolean): Promise<WeakRef<object>[]> => {
      const block = Object.assign(new Block(), { blue });
      const layout = Object.assign(new LayoutWidget({}, [block]), { arrange: () => blue.get() });
      await painted(window.set(layout));
      if (deinit) layout.deinit();
      else window.set(null);
      return [block, block.gtk, layout].map((object) => new WeakRef(object));
    };
    expect(await survivors([...(await showOnce(true)), ...(await showOnce(false))])).toBe(0);
    blue.set(true);
  });
});

describe("reminders", () => {
  const reminded = (answer: (widget: CustomWidget) => boolean) => {
    const widget: CustomWidget = new CustomWidget();
    return [widget, vi.spyOn(widget, "reminderHandler").mockImplementation(() => answer(widget))] as const;
  };

  test("come after so many seconds, and repeat while the handler says so", async () => {
    let left = 3;
    const [widget, handler] = reminded(() => --left > 0);
    const start = performance.now();
    widget.requestReminder(100);
    widget.requestReminder(0.02);
    await eventually(() => expect(left).toBe(0));
    expect(performance.now() - start).toBeGreaterThan(55);
    await sleep(60);
    expect(handler).toHaveBeenCalledTimes(3);
  });

  test("can be asked for by the handler, and end with deinit", async () => {
    const [widget, handler] = reminded((self) => (self.requestReminder(0.005), false));
    widget.requestReminder(0);
    await eventually(() => expect(handler.mock.calls.length).toBeGreaterThan(2));
    widget.deinit();
    handler.mockClear();
    await sleep(30);
    expect(handler).not.toHaveBeenCalled();
  });
});

describe("LayoutWidget", () => {
  test("is a CustomWidget and a Container", () => {
    const block = new Block({ name: "inner" });
    const layout = new LayoutWidget().add(block);
    const asCustom: CustomWidget = layout;
    expect([asCustom instanceof CustomWidget, layout instanceof Container, layout.is(CustomWidget)]).toEqual([
      true,
      true,
      true,
    ]);
    expect([layout instanceof Block, button() instanceof CustomWidget]).toEqual([false, false]);
    expect([block.getParent(), row({}, [layout]).get("inner")]).toEqual([layout, block]);
    expect(() => new LayoutWidget().add(block)).toThrow("already has a parent");
    expect(() => layout.place(button(), { x: 0, y: 0 })).toThrow("LayoutWidget.place: the Button is not a child");
    layout.deinit();
    expect(block.isDeinited).toBe(true);
  });

  test("places children of any class in arrange, and follows the wrappers that it reads", async () => {
    const [block, plain, gap] = [new Block({ marginStart: 3 }), button({ label: "Go" }), DataWrapper.of(0)];
    class Corner extends LayoutWidget {
      override arrange(size: Size): void {
        block.setLayout(LAYOUT);
        const { natural } = this.measureChild(plain);
        this.place(plain, { x: size.width - natural.width - gap.get(), y: 5, height: 50 });
      }
    }
    const window = await show(new Corner({}, [block, plain]));
    expectDocumentedGeometry(block);
    expect(boundsOf(block)).toEqual([23, 42, 137, 93]);
    expect((await pixelsOf(block))(0, 0)).toBe(RED);
    gap.set(10);
    await painted(window);
    expect(boundsOf(plain)).toEqual([390 - plain.getWidth(), 5, plain.getWidth(), 50]);
  });

  test("a child can be moved at any time, and gets no less than its minimum", async () => {
    const block = new Block();
    const window = await show(alignment({}, new LayoutWidget({ widthRequest: 200, heightRequest: 100 }, [block])));
    expect(block.rect()).toEqual([0, 0, 20, 10]);
    block.setPos({ x: 30, y: 40 });
    expect(block.rect()).toEqual([30, 40, 20, 10]);
    block.expandWidth(5);
    block.setHeight(1);
    await painted(window);
    expect([block.rect(), boundsOf(block)]).toEqual([
      [30, 40, 25, 10],
      [130, 140, 25, 10],
    ]);
  });
});
