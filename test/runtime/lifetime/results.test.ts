// A result keeps what it points into.
import Adw from "girder-gtk/gi/Adw";
import GLib from "girder-gtk/gi/GLib";
import Graphene from "girder-gtk/gi/Graphene";
import Gsk from "girder-gtk/gi/Gsk";
import Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support.js";
import { churn, survivors } from "./support.js";

const hello = () => new Gtk.TextBuffer({ text: "hello" });
const layout = () => new Gtk.Label().createPangoLayout("one\nthree");

function withChild<Holder>(holder: Holder, add: (holder: Holder, child: Gtk.Label) => unknown): Holder {
  add(holder, new Gtk.Label());
  return holder;
}
const stack = () => withChild(new Gtk.Stack(), (one, child) => one.addNamed(child, "a"));

/** Each makes a result whose source nothing else holds, and gives a way to use it and what that must yield. */
const RESULTS: Record<string, () => [() => unknown, unknown]> = {
  "a text iterator": () => using(hello().getStartIter(), (iter) => iter.getChar(), "h"),
  "a copy of one": () => using(hello().getBounds()[1].copy(), (iter) => iter.getOffset(), 5),
  "one that a handler was given": () => {
    let given: Gtk.TextIter | undefined;
    const buffer = hello().on("mark-set", (iter) => (given = iter));
    buffer.placeCursor(buffer.getIterAtOffset(1));
    return using(given!, (iter) => iter.getChar(), "e");
  },
  "one whose view has another buffer now": () => {
    const view = new Gtk.TextView({ buffer: hello() });
    const [iter] = view.getLineAtY(0);
    view.buffer = new Gtk.TextBuffer();
    return using(iter, (one) => one.getChar(), "h");
  },
  "a bitset's iterator": () =>
    using(Gtk.BitsetIter.initFirst(Gtk.Bitset.newRange(5, 3))[1], (iter) => iter.next()[1], 6),
  "a layout's line": () => using(layout().getLineReadonly(1)!, (line) => line.getExtents()[1].width > 0, true),
  "a list of lines": () => using(layout().getLinesReadonly(), (lines) => lines[1]!.getExtents()[1].width > 0, true),
  "a line from an iterator": () =>
    using(layout().getIter().getLineReadonly()!, (line) => line.getExtents()[1].width > 0, true),
  "an iterator of attributes": () => {
    const [, list] = Pango.parseMarkup("<b>bold</b>", -1, "\0");
    return using(list!.getIterator().copy(), (iter) => iter.range(), [0, 4]);
  },
  "an iterator of scripts": () =>
    using(Pango.ScriptIter.new("abc αβγ", -1), (iter) => [iter.next(), iter.next()], [true, false]),
  "a match": () => using(GLib.Regex.new("b+", 0, 0)!.match("abbc", 0)[1], (match) => match!.fetch(0), "bb"),
  "a stack's pages, by method": () => using(stack().getPages(), (pages) => pages.getNItems(), 1),
  "a stack's pages, by property": () => using(stack().pages, (pages) => pages.getSelection().getSize(), 1n),
  "a stack's pages, which C holds": () =>
    using(new Gtk.SliceListModel({ model: stack().pages }), (slice) => slice.getNItems(), 1),
  "a notebook's pages": () =>
    using(
      withChild(new Gtk.Notebook(), (one, child) => one.appendPage(child, null)).pages,
      (pages) => pages.getNItems(),
      1,
    ),
  "a view stack's pages": () =>
    using(withChild(new Adw.ViewStack(), (one, child) => one.add(child)).pages, (pages) => pages.getNItems(), 1),
  "a tab view's pages": () =>
    using(withChild(new Adw.TabView(), (one, child) => one.append(child)).pages, (pages) => pages.getNItems(), 1),
  "a layout child": () => {
    const grid = withChild(new Gtk.Grid(), (one, child) => one.attach(child, 3, 0, 1, 1));
    const settings = grid.layoutManager!.getLayoutChild(grid.getFirstChild()!) as Gtk.GridLayoutChild;
    return using(settings, (one) => [one.childWidget instanceof Gtk.Label, (one.row = 2), one.column], [true, 2, 3]);
  },
  "a tree view's selection": () =>
    using(new Gtk.TreeView().getSelection(), (one) => one.getTreeView() instanceof Gtk.TreeView, true),
  "a view of a struct": () => using(Graphene.Rect.create(1, 2, 3, 4).size, (size) => size.height, 4),
};

function using<Result>(result: Result, use: (result: Result) => unknown, expected: unknown): [() => unknown, unknown] {
  return [() => use(result), expected];
}

test.each(Object.keys(RESULTS))("%s outlives what it came from", async (name) => {
  const [use, expected] = RESULTS[name]!();
  const filler = await churn();
  expect([use(), Boolean(filler)]).toEqual([expected, true]);
});

test("the source is freed once its results are", async () => {
  const references = [hello(), layout(), stack()].map((source) => {
    if (source instanceof Gtk.TextBuffer) source.getStartIter();
    else if (source instanceof Gtk.Stack) source.getPages();
    else source.getLine(0);
    return new WeakRef(source);
  });
  expect(await survivors(references)).toBe(0);
});

test("a string that a result goes on reading is checked as any other", () => {
  expect(faultOf(() => Pango.ScriptIter.new("é", 3))).toMatch(/^RangeError: .* at most the string's 2 bytes, got 3/);
  // @ts-expect-error the mistake under test
  expect(faultOf(() => GLib.Regex.new("a", 0, 0)!.match(5, 0))).toMatch(
    /^TypeError: GLib.Regex.match: argument "string" must be a string/,
  );
});

describe("a struct inside a struct", () => {
  test("writes through, at any depth, and shows what is written to the whole", () => {
    const rounded = new Gsk.RoundedRect();
    const { origin } = rounded.bounds;
    origin.x = 5;
    rounded.bounds.size.init(6, 7);
    expect([rounded.bounds.getX(), rounded.bounds.getHeight()]).toEqual([5, 7]);
    rounded.bounds = Graphene.Rect.create(1, 2, 3, 4);
    expect(origin.y).toBe(2);
  });

  test("is copied when it is assigned", () => {
    const [first, second] = [Graphene.Rect.create(1, 2, 3, 4), Graphene.Rect.create(0, 0, 0, 0)];
    second.origin = first.origin;
    first.origin.x = 9;
    expect(second.origin.x).toBe(1);
  });
});
