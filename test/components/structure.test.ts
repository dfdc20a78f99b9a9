import fc from "fast-check";
import { DataWrapper, Label, ListWrapper, batch, button, column, component, each, expanded, grid } from "girder-gtk";
import { label, margin, match, row, slot, stack, tab, tabs, textField, when } from "girder-gtk";
import type { AnyChild, Component, Container } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test, vi } from "vitest";
import { applyEdit, edits } from "../reactive/edits.js";
import { boundsOf, descendants, painted, reported, show, survivors } from "./support.js";

const texts = ({ gtk }: Component): string[] =>
  descendants(gtk).flatMap((widget) => (widget instanceof Gtk.Label && widget.label ? widget.label : []));

test("properties may be left out, and a child may be nothing or a GTK widget", async () => {
  const [plain, onClick, name] = [new Gtk.Label({ label: "b" }), vi.fn(), DataWrapper.of("c")];
  const go = button("Go", onClick);
  const all = column([label("a"), null, false, undefined, plain, margin(2, label(name)), row([go]), margin(1, null)]);
  name.set("d");
  go.gtk.emit("clicked");
  expect([texts(all), all.children.length, onClick.mock.calls]).toEqual([["a", "b", "d", "Go"], 5, [[go]]]);
  all.remove(plain);
  expect((await show(label("x"))).set(plain).content?.gtk).toBe(plain);
  // @ts-expect-error: text is no child
  expect(() => row(["text"])).toThrow("Show text with label(text)");
});

describe("when and match", () => {
  test("build the branch that applies, in place, and deinit it on leaving", () => {
    const count = DataWrapper.of(0);
    const some = vi.fn(() => label("some"));
    const all = row([label("<"), when(count, some, () => label("none")), when(count, () => label("!")), label(">")]);
    const none = all.getChildAt(1);
    expect([texts(all), none.getParent(), none.gtk.getParent()]).toEqual([["<", "none", ">"], all, all.gtk]);
    count.set(1);
    count.set(2);
    expect([texts(all), some.mock.calls.length, none.isDeinited]).toEqual([["<", "some", "!", ">"], 1, true]);
  });

  test("a branch that takes the value is built for each, and never sees one that ends it", () => {
    const errors = reported();
    const user = DataWrapper.of<{ name: string } | null>({ name: "Ada" });
    const all = column([
      when(user, ({ name }) => label(name)),
      when(user, () =>
        when(
          user.map((one) => one!.name),
          () => label(user.map((one) => one!.name.toUpperCase())),
        ),
      ),
    ]);
    user.set({ name: "Grace" });
    expect(texts(all)).toEqual(["Grace", "GRACE"]);
    user.set(null);
    expect([texts(all), errors]).toEqual([[], []]);
  });

  test("a branch may change its own condition, and a row its own list", () => {
    const [on, list] = [DataWrapper.of(true), ListWrapper.of([1])];
    const all = column([
      when(
        on,
        () => (on.set(false), label("on")),
        () => label("off"),
      ),
      each(list, (n) => (n < 3 && list.insert(0, n + 1), label(`${n}`))),
    ]);
    expect(texts(all)).toEqual(["off", "3", "2", "1"]);
  });

  test("fill the room where they stand alone, or are expanded", async () => {
    const [alone, wide, on] = [label("a"), label("b"), DataWrapper.of(true)];
    await show(when(on, () => alone));
    await show(row({ spacing: 0 }, [expanded(when(on, () => wide))]));
    expect([boundsOf(alone), boundsOf(wide)]).toEqual(Array(2).fill([0, 0, 400, 300]));
  });

  test("a missing case or a branch that throws leaves a gap, and the rest goes on", () => {
    const errors = reported();
    const page = DataWrapper.of<"a" | "b">("a");
    const all = column([match(page, { a: () => label("A"), b: () => expect.fail("Broken") }), label(page)]);
    page.set("b");
    expect(texts(all)).toEqual(["b"]);
    page.set("toString" as "a");
    page.set("a");
    expect(texts(all)).toEqual(["A", "a"]);
    expect(errors).toEqual(["Broken", 'match has no case "toString". Its cases are "a", "b"']);
    // @ts-expect-error: a case is missing
    expect(() => match(page, { b: () => null })).toThrow('no case "a"');
    // @ts-expect-error: a branch is a function
    expect(() => when(page, label())).toThrow("when: the branch must be a function");
    expect(texts(match(DataWrapper.of(true), { true: () => label("yes"), false: () => null }))).toEqual(["yes"]);
  });
});

describe("each", () => {
  const hosts: Record<string, (children: AnyChild[]) => Container> = {
    column,
    grid,
    stack,
    "wrapping row": (children) => row({ wrapping: true }, children),
    "Gtk.ListBox": (children) => component(Gtk.ListBox, children),
    "Gtk.FlowBox": (children) => component(Gtk.FlowBox, children),
    "Gtk.Stack": (children) => component(Gtk.Stack, children),
    "Adw.PreferencesGroup": (children) => component(Adw.PreferencesGroup, children),
  };

  test.each(Object.entries(hosts))("in a %s shows what a plain array holds", (_name, host) => {
    const script = fc.array(fc.array(edits(fc.nat(11)), { maxLength: 3 }), { maxLength: 6 });
    const check = fc.property(script, (batches) => {
      const [list, plain, made] = [ListWrapper.of([1, 2]), [1, 2], [] as Component[]];
      const make = (text: string): Component => made[made.push(label(text)) - 1] as Component;
      const pair = (n: number): AnyChild => each(ListWrapper.of("ab"), (letter) => make(`${n}${letter}`));
      const render = (n: number): AnyChild => (n === 0 ? null : n < 4 ? pair(n) : make(`${n}`));
      const shown = (n: number): string[] => (n === 0 ? [] : n < 4 ? [`${n}a`, `${n}b`] : [`${n}`]);
      const all = host([
        label("<"),
        each(list, render),
        each(
          list.sorted((a, b) => a - b),
          render,
        ),
        label(">"),
      ]);
      for (const steps of batches) {
        batch(() => steps.forEach((edit) => applyEdit(edit, list, plain)));
        const expected = ["<", ...[...plain, ...plain.toSorted((a, b) => a - b)].flatMap(shown), ">"];
        expect(texts(all)).toEqual(expected);
        expect(all.children.map((child) => child.as(Label).text.get())).toEqual(expected);
        expect(made.filter((child) => !child.isDeinited).length).toBe(expected.length - 2);
      }
      all.deinit();
    });
    fc.assert(check, { seed: 13, numRuns: 25 });
  });

  test.each(["column", "Gtk.ListBox"])("inserting among 1,000 in a %s makes one child and touches no other", (name) => {
    const list = ListWrapper.of(Array.from({ length: 1000 }, (_, n) => n));
    const touched = vi.fn();
    const render = vi.fn((n: number) => label({ text: `${n}`, on: { "notify::parent": touched } }));
    const all = hosts[name]!([each(list, render)]);
    vi.clearAllMocks();
    list.insert(500, -1);
    expect([render.mock.calls, touched.mock.calls.length]).toEqual([[[-1]], 1]);
    expect(texts(all).slice(499, 502)).toEqual(["499", "-1", "500"]);
  });

  test("a child that moves keeps its state and the focus", async () => {
    const [a, b] = [DataWrapper.of(1), DataWrapper.of(2)];
    const all = column([
      each(
        ListWrapper.of([a, b]).sorted((x, y) => x.get() - y.get()),
        () => textField(),
      ),
    ]);
    const [first, second] = all.children as [Component, Component];
    const window = await show(all);
    first.gtk.grabFocus();
    a.set(3);
    await painted(window);
    expect(all.children).toEqual([second, first]);
    // Not getFocusChild(), which GTK clears while another test's window is the active one.
    expect(all.gtk.getRoot()?.getFocus()?.isAncestor(first.gtk)).toBe(true);
  });

  test("makes tabs, follows a wrapper of an array, and can change parents", () => {
    const names = DataWrapper.of(["a", "c"]);
    const pages = each(names, (name) => tab(name, null));
    const book = tabs([pages, tab("z", null)]);
    names.set(["c", "b", "a"]);
    expect(texts(book)).toEqual(["c", "b", "a", "z"]);
    book.remove(pages);
    names.set(["b"]);
    expect([texts(book), texts(tabs([pages]))]).toEqual([["z"], ["b"]]);
  });

  test("an item whose child cannot be made is reported and left out", () => {
    const errors = reported();
    const list = ListWrapper.of(["a", ""]);
    const all = row([each(list, (text) => label(text || expect.fail("Empty")))]);
    list.append("b");
    list.remove(1);
    expect([texts(all), errors]).toEqual([["a", "b"], ["Empty"]]);
  });
});

test("branches and rows that have gone are freed, and so is a dropped tree", async () => {
  const [on, list] = [DataWrapper.of(true), ListWrapper.of([1, 2])];
  const gone: WeakRef<object>[] = [];
  const make = (): Component => {
    const one: Component = button(on.map(String), () => one.deinit());
    gone.push(new WeakRef(one), new WeakRef(one.gtk));
    return one;
  };
  await show(column([when(on, () => each(list.map(String), make)), each(list, make)]));
  on.set(false);
  list.clear();
  gone.push(new WeakRef(when(on, make, () => label())), new WeakRef(each(list, make)));
  expect(await survivors(gone)).toBe(0);
});

describe("children of any widget", () => {
  test("go where <child> and <child type> put them, and come out again", () => {
    const on = DataWrapper.of(true);
    const maybe = (name?: string): Component => {
      const branch = when(on, () => label(name ?? "plain"));
      return name ? slot(name, branch) : branch;
    };
    const all = [
      component(Gtk.Frame, [maybe("label"), maybe()]),
      component(Gtk.Expander, { expanded: true }, [maybe()]),
      component(Gtk.ScrolledWindow, [maybe()]),
      component(Gtk.CenterBox, [maybe("start"), maybe("center"), maybe("end")]),
      component(Gtk.Overlay, [maybe(), maybe("overlay")]),
      component(Gtk.Paned, [maybe("start"), maybe("end")]),
      component(Gtk.ListBox, [maybe("placeholder")]),
      component(Gtk.ActionBar, [maybe("start"), maybe("center")]),
      component(Adw.ActionRow, [maybe("prefix"), maybe("suffix")]),
      component(Adw.ExpanderRow, [maybe()]),
      component(Adw.Clamp, [maybe()]),
    ];
    const before = all.map(texts);
    expect(before.map(({ length }) => length)).toEqual([2, 1, 1, 3, 2, 2, 1, 2, 2, 1, 1]);
    on.set(false);
    expect(all.flatMap(texts)).toEqual([]);
    on.set(true);
    expect(all.map(texts)).toEqual(before);
  });

  test("an unknown slot, or a second child where one fits, is an error", () => {
    const [first, top] = [label("first"), slot("strat", label())];
    expect(() => component(Gtk.CenterBox, {}, [top])).toThrow(
      'Gtk.CenterBox has no slot "strat". Did you mean "start"?',
    );
    expect(() => component(Gtk.Box, [top])).toThrow("It has none");
    expect(() => column([top])).toThrow('there is no slot "strat" here');
    expect(() => component(Gtk.Frame, [first, label()])).toThrow("holds one child");
    expect(first.gtk.getParent()).toBeNull();
  });

  test("a component is a value for a property that takes its class of widget", () => {
    const [popover, pages] = [component(Gtk.Popover, [label("in")]), component(Gtk.Stack)];
    column([pages]);
    expect(component(Gtk.MenuButton, { popover }).gtk.popover).toBe(popover.gtk);
    expect(component(Gtk.StackSwitcher, { stack: pages }).gtk.stack).toBe(pages.gtk);
    // @ts-expect-error: a label is no popover
    expect(() => component(Gtk.MenuButton, { popover: label() })).toThrow(TypeError);
  });
});

test("cssClasses and classes add and take off only their own", () => {
  const [names, invalid] = [DataWrapper.of(["pill", "error"]), DataWrapper.of(true)];
  const all = [
    button({ label: "Go", cssClasses: names, classes: { error: invalid, flat: true } }),
    textField({ monospace: true, cssClasses: names, classes: { error: invalid } }),
    component(Gtk.Box, { cssClasses: ["a"], classes: { error: invalid, horizontal: false } }),
  ];
  const classes = (): string[] => all.map(({ gtk }) => gtk.cssClasses.sort().join(" "));
  expect(classes()).toEqual(["error flat pill text-button", "error monospace pill", "a error"]);
  expect(names.get()).toEqual(["pill", "error"]);
  names.set(["monospace"]);
  names.set([]);
  expect(classes()).toEqual(["error flat text-button", "error monospace", "a error"]);
  invalid.set(false);
  expect(classes()).toEqual(["flat text-button", "monospace", "a"]);
  expect(() => label({ classes: { ".x": true } })).toThrow("is not the name of a CSS class");
});
