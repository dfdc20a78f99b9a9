import {
  DataWrapper,
  Label,
  Window,
  alignment,
  button,
  column,
  component,
  expanded,
  grid,
  label,
  margin,
  navigation,
  navigationSidebar,
  row,
  scrollable,
  spacing,
  stack,
  tab,
  tabs,
  textArea,
  type Component,
} from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, onTestFinished, test } from "vitest";
import { boundsOf, descendants, painted, reported, show } from "./support.js";

const box = (widthRequest = 20, heightRequest = 10): Component => component(Gtk.Box, { widthRequest, heightRequest });

function rightToLeft(): void {
  Gtk.Widget.setDefaultDirection(Gtk.TextDirection.RTL);
  onTestFinished(() => Gtk.Widget.setDefaultDirection(Gtk.TextDirection.LTR));
}

describe.each([row, column, stack, grid].map((make) => [make.name, make] as const))("%s", (_name, make) => {
  test("adds, finds and removes children", () => {
    const [a, b, deep] = [label({ name: "a" }), label(), label({ name: "deep" })];
    const inner = margin(1, deep);
    const outer = make({}, [a, inner]).add(b);
    expect([outer.spacing.get(), outer.children.length]).toEqual([5, 3]);
    expect(outer.getChildAt(2).as(Label)).toBe(b);
    expect([outer.get("deep") === deep, outer.get("none")]).toEqual([true, null]);
    expect([deep.getParent() === inner, deep.getRoot() === outer, outer.getRoot()]).toEqual([true, true, null]);
    outer.remove(a);
    outer.removeByIndex(0);
    expect([a.getParent(), a.gtk.getParent(), outer.getChildAt(0) === b]).toEqual([null, null, true]);
    outer.add(a).removeAll();
    expect([outer.children, outer.gtk.getFirstChild()]).toEqual([[], null]);
  });
});

test("a container refuses what it cannot hold, and stays as it was", () => {
  const [owned, free] = [label({ name: "owned" }), label()];
  const inner = row({}, [owned]);
  const outer = column({}, [inner]);
  const window = new Window();
  onTestFinished(() => window.close());
  expect(() => outer.add(free, owned)).toThrow(/Label "owned" already has a parent/);
  expect(() => window.set(owned)).toThrow(/already has a parent/);
  expect(() => outer.add(free, free)).toThrow(/given twice/);
  expect(() => inner.add(outer)).toThrow(/inside itself/);
  expect(() => outer.add(window)).toThrow(/is a window/);
  expect(() => outer.remove(free)).toThrow(/not a child/);
  expect(() => outer.getChildAt(1)).toThrow(RangeError);
  expect(() => margin(1, label()).add(free)).toThrow(/holds one child/);
  expect(() => row({ spacing: -1 }, [free])).toThrow(RangeError);
  expect([outer.children.length, free.getParent()]).toEqual([1, null]);
});

test("nesting has a limit, up to which GTK copes", async () => {
  let tree: Component = label({ text: "deep" });
  for (let depth = 0; depth < 256; depth++) tree = column({}, [tree]);
  expect(() => column({}, [tree])).toThrow(/at most 256 deep/);
  await show(tree);
});

describe("layout", () => {
  test("a container's size is what it was allocated", async () => {
    const [first, wide, last] = [box(), expanded(box()), box()];
    const [line, below] = [row({}, [first, wide, last]), box()];
    const page = column({ spacing: 10 }, [line, spacing(), below]);
    await show(page);
    expect([page.getWidth(), page.getHeight(), line.getWidth(), line.getHeight()]).toEqual([400, 300, 400, 10]);
    expect([wide, last, below].map(boundsOf)).toEqual([
      [25, 0, 350, 10],
      [380, 0, 20, 10],
      [0, 290, 400, 10],
    ]);
  });

  test("with expand, children share the room equally", async () => {
    const children = [box(10), box(100)];
    await show(row({ expand: true, spacing: 0 }, children));
    expect(children.map((child) => child.getWidth())).toEqual([200, 200]);
  });

  test("a row wraps, and stops wrapping", async () => {
    const children = [box(150), box(150), box(150)];
    const line = row({ wrapping: true, spacing: 10 }, children);
    const window = await show(column({}, [line]));
    expect(children.map(boundsOf)).toEqual([
      [0, 0, 150, 10],
      [160, 0, 150, 10],
      [0, 20, 150, 10],
    ]);
    expect(line.getHeight()).toBe(30);
    line.removeByIndex(0);
    line.wrapping.set(false);
    await painted(window);
    expect(line.children.map(boundsOf)).toEqual([
      [0, 0, 150, 10],
      [160, 0, 150, 10],
    ]);
  });

  test("a column wraps", async () => {
    const children = [box(20, 200), box(20, 200)];
    await show(column({ wrapping: true }, children));
    expect(children.map(boundsOf)).toEqual([
      [0, 0, 20, 200],
      [25, 0, 20, 200],
    ]);
  });

  test("a stack overlaps its children, and is as large as the largest", async () => {
    const children = [box(), box(50, 60)];
    await show(alignment({ x: 0, y: 0 }, stack({}, children)));
    expect(children.map(boundsOf)).toEqual([
      [0, 0, 50, 60],
      [0, 0, 50, 60],
    ]);
  });

  test("margin and alignment place their child", async () => {
    const [child, x] = [box(), DataWrapper.of(0.25)];
    const window = await show(margin(10, alignment({ x }, child)));
    expect(boundsOf(child)).toEqual([100, 145, 20, 10]);
    x.set(1);
    await painted(window);
    expect(boundsOf(child)[0]).toBe(370);
    expect(margin({ top: 3 }, box()).gtk.marginTop).toBe(3);
    expect(() => alignment({ x: 2 }, box())).toThrow(/between 0 and 1/);
  });

  test("a grid has pixel, fractional and automatic tracks", async () => {
    const cells = Array.from({ length: 9 }, () => box());
    await show(grid({ columns: [80, "auto", "1fr", "2fr"], rows: ["1fr", 50], spacing: 0 }, cells));
    expect(cells.slice(0, 4).map((cell) => cell.getWidth())).toEqual([80, 20, 100, 200]);
    expect([cells[0]!, cells[5]!, cells[8]!].map(boundsOf)).toEqual([
      [0, 0, 80, 240],
      [80, 240, 20, 50],
      [0, 290, 80, 10],
    ]);
    expect(() => grid({ columns: ["1em" as never] })).toThrow(/Grid.columns takes/);
  });

  test("a fraction is never smaller than its content, and text wraps in it", async () => {
    const [wide, text] = [box(300), label({ text: "word ".repeat(12), wrap: true })];
    await show(column({}, [grid({ columns: ["1fr", "1fr"], spacing: 0 }, [wide, text])]));
    expect([wide.getWidth(), text.getWidth()]).toEqual([300, 100]);
    expect(text.getHeight()).toBe(text.gtk.measure(Gtk.Orientation.VERTICAL, 100)[1]);
  });

  test("a grid passes on a child's wish to expand", async () => {
    const area = scrollable(textArea());
    await show(column({}, [grid({}, [area])]));
    expect([area.getWidth(), area.getHeight()]).toEqual([400, 300]);
  });

  test("a scrollable is smaller than its child", async () => {
    const child = box(20, 5000);
    const view = scrollable(child);
    await show(view);
    expect([view.getHeight(), child.getHeight()]).toEqual([300, 5000]);
    view.removeAll();
    expect(child.gtk.getParent()).toBeNull();
  });

  test("every layout mirrors for a right-to-left language", async () => {
    rightToLeft();
    const firsts = [box(), box(), box(), box()] as const;
    await show(
      column({}, [
        row({}, [firsts[0], box()]),
        row({ wrapping: true }, [firsts[1], box()]),
        grid({ columns: [20, "1fr"] }, [firsts[2], box()]),
        alignment({ x: 0 }, firsts[3]),
      ]),
    );
    expect(firsts.map((first) => boundsOf(first)[0])).toEqual([380, 380, 380, 380]);
  });
});

describe("tabs", () => {
  test("show one page, under plain labels", async () => {
    const errors = reported();
    const [selectedIndex, title] = [DataWrapper.of(1), DataWrapper.of("<b>One")];
    const [one, two] = [label({ name: "one" }), label()];
    const book = tabs([tab({ label: title }, one), tab({ label: "Two" }, two)], { selectedIndex });
    const window = await show(book);
    expect([one.gtk.getMapped(), two.gtk.getMapped(), book.get("one") === one]).toEqual([false, true, true]);
    title.set("<i>First");
    expect(book.gtk.getTabLabelText(book.getChildAt(0).gtk)).toBe("<i>First");
    book.gtk.prevPage();
    expect(selectedIndex.get()).toBe(0);
    selectedIndex.set(2);
    expect([selectedIndex.get(), errors.length]).toEqual([0, 1]);
    selectedIndex.set(1);
    window.close();
    expect(selectedIndex.get()).toBe(1);
    expect(() => tabs([button()])).toThrow(/wrap the Button in tab/);
  });
});

describe("navigation", () => {
  test("shows the route that it is told to", () => {
    const errors = reported();
    const [routeName, home, about] = [DataWrapper.of("about"), label(), label()];
    const pages = navigation({ routeName }, { home, about });
    expect(pages.gtk.visibleChild).toBe(about.gtk);
    pages.navigateTo("home", { id: 3 });
    expect([routeName.get(), pages.params.get()]).toEqual(["home", { id: 3 }]);
    expect(() => pages.navigateTo("toString")).toThrow('no route "toString". Its routes are "home", "about"');
    routeName.set("nowhere");
    expect([routeName.get(), errors.length]).toEqual(["home", 1]);
    expect(() => navigation({ routeName: "x" }, { home: label() })).toThrow(/no route "x"/);
  });

  test("builds a route that is a function on each visit", () => {
    const built: Label[] = [];
    const user = ({ id }: { id?: unknown }): Label => built[built.push(label({ text: String(id) })) - 1]!;
    const pages = navigation({}, { home: label(), user });
    pages.navigateTo("user", { id: 1 });
    pages.navigateTo("user", { id: 2 });
    expect(built.map((page) => [page.gtk.label, page.isDeinited])).toEqual([
      ["1", true],
      ["2", false],
    ]);
    pages.routeName.set("home");
    expect(built[1]?.isDeinited).toBe(true);
  });

  test("has a sidebar", async () => {
    const pages = navigation({ titles: { b: "<Bee>" } }, { a: label(), b: label() });
    const sidebar = navigationSidebar(pages);
    await show(row({}, [sidebar, pages]));
    const inside = descendants(sidebar.gtk);
    expect(inside.flatMap((one) => (one instanceof Gtk.Label ? [one.getText()] : []))).toEqual(["a", "<Bee>"]);
    const list = inside.find((one) => one instanceof Gtk.ListBox)!;
    list.selectRow(list.getRowAtIndex(1));
    expect(pages.routeName.get()).toBe("b");
  });
});
