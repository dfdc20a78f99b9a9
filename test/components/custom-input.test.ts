import {
  CustomWidget,
  LayoutWidget,
  ListWrapper,
  button,
  canvas,
  checkBox,
  column,
  columnList,
  label,
  table,
} from "girder-gtk";
import type { Component, WidgetEvent } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test } from "vitest";
import { pointAt, showFocused, useOwnDisplay, xdotool } from "./real-input.js";
import { descendants, eventually, reported } from "./support.js";

useOwnDisplay();

/** A 100×80 widget at (30, 20) in a layout, which lies 10 pixels down in a column. */
async function nested(handles: (event: WidgetEvent) => boolean) {
  const seen = { inner: [] as WidgetEvent[], outer: [] as WidgetEvent[], crossings: [] as string[] };
  class Inner extends CustomWidget {
    override takesFocus(): boolean {
      return true;
    }
    override event(event: WidgetEvent): WidgetEvent | null {
      seen.inner.push(event);
      return handles(event) ? null : event;
    }
    override pointerEnter(): void {
      seen.crossings.push(`enter ${this.isHovered()}`);
    }
    override pointerLeave(): void {
      seen.crossings.push(`leave ${this.isHovered()}`);
    }
  }
  class Outer extends LayoutWidget {
    override event(event: WidgetEvent): WidgetEvent {
      seen.outer.push(event);
      return event;
    }
  }
  const inner = new Inner();
  inner.setLayout({ pos: { x: 30, y: 20 }, size: { width: 100, height: 80 } });
  const outer = new Outer({ vexpand: true, marginTop: 10 }, [inner]);
  const page = column({}, [outer, button({ label: "Other" })]);
  await showFocused(page);
  return { seen, inner, outer, page };
}

const typesOf = (events: WidgetEvent[]): string[] => events.map(({ type }) => type).filter((type) => type !== "motion");
const asComponent = (gtk: Gtk.Widget): Component => ({ gtk }) as Component;

describe("CustomWidget", () => {
  test("gets each kind of event in its parent's coordinates, and so does the parent", async () => {
    const { seen, inner } = await nested(() => false);
    await pointAt(inner, 5, 6);
    await xdotool("click", 3, "click", 5, "key", "ctrl+a", "key", "question");
    await eventually(() => expect(seen.outer.filter(({ type }) => type === "key-release")).toHaveLength(4));
    const at = { x: 35, y: 26, pos: { x: 35, y: 26 } };
    for (const event of [
      { type: "motion", ...at },
      { type: "button-press", button: "right", ...at },
      { type: "button-release", button: "right", ...at },
      { type: "scroll", dx: 0, dy: 1, ...at },
      { type: "key-press", key: "a", modifiers: { control: true, shift: false, alt: false, super: false } },
      { type: "key-press", key: "question", text: "?" },
    ]) {
      expect(seen.inner).toContainEqual(expect.objectContaining(event));
    }
    expect(typesOf(seen.outer)).toEqual(typesOf(seen.inner));
    expect(seen.outer.find(({ type }) => type === "scroll")?.pos).toEqual({ x: 35, y: 36 });
    expect([inner.hasFocus(), inner.isHitBy(seen.inner[0]!.pos)]).toEqual([true, true]);
  });

  test("what it handles reaches neither its parent nor the handlers of a container", async () => {
    const { seen, inner, outer, page } = await nested((event) => !("button" in event && event.button === "middle"));
    const heard: string[] = [];
    page.addMouseButtonHandler((_, which, pressed) => pressed && heard.push(which));
    page.addScrollHandler(() => heard.push("scroll"));
    page.addKeyPressHandler((_, key) => heard.push(key));
    await pointAt(inner);
    await xdotool("click", 1, "click", 4, "key", "x", "click", 2);
    await eventually(() => expect(seen.outer.map(({ type }) => type)).toEqual(["button-press", "button-release"]));
    expect(heard).toEqual(["middle"]);
    await pointAt(outer, 200, 100);
    await xdotool("click", 4);
    await pointAt(page.getChildAt(1));
    await xdotool("click", 1, "key", "y");
    await eventually(() => expect(heard).toEqual(["middle", "scroll", "left", "y"]));
  });

  test("a drag stays with it beyond its edge", async () => {
    const { seen, inner } = await nested(() => true);
    await pointAt(inner);
    await xdotool("mousedown", 1, "mousemove", 300, 200, "mouseup", 1);
    await eventually(() =>
      expect(seen.inner).toContainEqual(expect.objectContaining({ type: "button-release", x: 300, y: 190 })),
    );
    expect(seen.inner).toContainEqual(expect.objectContaining({ type: "motion", x: 300, y: 190 }));
  });

  test("knows when it is hovered, and gets nothing while it is disabled", async () => {
    const { seen, inner, outer } = await nested(() => true);
    await pointAt(inner);
    await eventually(() => expect([inner.isHovered(), outer.isHovered()]).toEqual([true, true]));
    await pointAt(outer, 200, 100);
    await eventually(() => expect(seen.crossings).toEqual(["enter true", "leave false"]));
    inner.enabled.set(false);
    seen.inner.length = 0;
    await pointAt(inner);
    await xdotool("click", 1);
    await eventually(() => expect(typesOf(seen.outer)).toContain("button-release"));
    expect([seen.inner, inner.isHovered(), inner.isSensitive()]).toEqual([[], false, false]);
  });

  test("Tab moves the focus on, and a hook that throws passes the event on", async () => {
    const errors = reported();
    const { inner } = await nested(({ type }) => {
      if (type === "key-press") throw new Error("stuck key");
      return false;
    });
    inner.setFocus(true);
    await xdotool("key", "Tab");
    await eventually(() => expect([inner.hasFocus(), errors]).toEqual([false, ["stuck key"]]));
    await xdotool("key", "Tab");
    await eventually(() => expect(inner.hasFocus()).toBe(true));
  });

  test("a hook can deinit the widget", async () => {
    const errors = reported();
    const { inner, outer } = await nested(({ type }) => (type === "button-press" && inner.deinit(), true));
    await pointAt(inner);
    await xdotool("click", 1);
    await eventually(() => expect(outer.children).toEqual([]));
    expect(errors).toEqual([]);
  });
});

test("a canvas is drawn at the size of its window, and takes clicks and text", async () => {
  const seen: unknown[] = [];
  let size: number[] = [];
  const area = canvas({ onDraw: (_, { width, height }) => (size = [width, height]) });
  area.addMouseButtonHandler((_, _which, pressed, x, y) => pressed && seen.push([x, y]));
  area.addKeyTypeHandler((_, text) => seen.push(text));
  const { id } = await showFocused(area);
  await xdotool("windowsize", id, 500, 350);
  await eventually(() => expect(size).toEqual([500, 350]));
  await pointAt(area, 450, 320);
  await xdotool("click", 1, "type", "--delay", 400, "ß");
  await eventually(() => expect(seen).toEqual([[450, 320], "ß"]));
});

describe("lists", () => {
  const labelled = (view: Component, text: string): Component =>
    asComponent(descendants(view.gtk).find((widget) => widget instanceof Gtk.Label && widget.label === text)!);

  test("the mouse and the keyboard select, activate and scroll", async () => {
    const activated: unknown[] = [];
    const list = ListWrapper.of(Array.from({ length: 50_000 }, (_, index) => `Row ${index}`));
    const view = columnList(list, (text) => label({ text }), { onActivate: (_, ...item) => activated.push(item) });
    await showFocused(view);
    const third = labelled(view, "Row 2");
    await pointAt(third);
    await xdotool("click", 1);
    await eventually(() => expect(view.selectedIndex.get()).toBe(2));
    expect(labelled(view, "Row 2").gtk).toBe(third.gtk);
    await xdotool("key", "Down", "Return");
    await eventually(() => expect(activated).toEqual([["Row 3", 3]]));
    await xdotool("click", 5);
    await eventually(() => expect(view.gtk.vadjustment.value).toBeGreaterThan(0));
    await xdotool("key", "End");
    await eventually(() => expect(view.selectedItem.get()).toBe("Row 49999"));
  });

  test("a control in a row can replace or remove its own item", async () => {
    const errors = reported();
    const list = ListWrapper.of(["a", "b"]);
    const view = columnList(list, (item) => {
      const box = checkBox({ label: item });
      box.checked.addChangeListener(() => (item === "b" ? list.set(1, "B") : list.remove(1)));
      return box;
    });
    await showFocused(view);
    await pointAt(labelled(view, "b"));
    await xdotool("click", 1);
    await eventually(() => expect([...list]).toEqual(["a", "B"]));
    await eventually(() => expect(labelled(view, "B").gtk.getWidth()).toBeGreaterThan(0));
    await xdotool("mousemove_relative", 9, 0, "click", 1);
    await eventually(() => expect([[...list], errors]).toEqual([["a"], []]));
  });

  test("a click on a title sorts, and another turns the order round", async () => {
    const view = table(ListWrapper.of([2, 3, 1]), [{ title: "Number", value: (n) => n }]);
    await showFocused(view);
    const texts = (): string[] =>
      descendants(view.gtk).flatMap((widget) => (widget instanceof Gtk.Label ? [widget.label] : []));
    await pointAt(labelled(view, "Number"));
    await xdotool("click", 1);
    await eventually(() => expect(texts()).toEqual(["Number", "1", "2", "3"]));
    // Elsewhere, or it would be a double click.
    await xdotool("mousemove_relative", 20, 0, "click", 1);
    await eventually(() => expect(texts()).toEqual(["Number", "3", "2", "1"]));
    expect(view.sort.get()).toEqual({ column: 0, descending: true });
  });
});
