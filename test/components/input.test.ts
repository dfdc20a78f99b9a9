import {
  DataWrapper,
  button,
  checkBox,
  column,
  component,
  contextMenu,
  dropdown,
  label,
  margin,
  menu,
  menuBar,
  menuItem,
  slider,
  tab,
  tabs,
  textArea,
  textField,
  type Component,
} from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { describe, expect, test, vi } from "vitest";
import { pointAt, showFocused, useOwnDisplay, xdotool } from "./real-input.js";
import { descendants, eventually, painted } from "./support.js";

useOwnDisplay();

const area = (): Component => component(Gtk.DrawingArea, { vexpand: true });
// xdotool maps a key for each character that the keyboard lacks, and GTK needs time to see that mapping.
const type = (text: string): Promise<string> => xdotool("type", "--delay", 250, text);
const menuIsOpen = (host: Component) => () =>
  expect(descendants(host.gtk).some((one) => one instanceof Gtk.Popover && one.getMapped())).toBe(true);

describe("the pointer", () => {
  test.each([area, button, textField])("reports each button's press and release (%#)", async (make) => {
    const [target, events] = [make(), [] as unknown[]];
    target.addMouseButtonHandler((self, ...event) => events.push([self === target, ...event]));
    await showFocused(margin(30, target));
    await pointAt(target, 12, 7);
    await xdotool("click", 1, "click", 2);
    const expected = ["left", "middle"].flatMap((name) => [true, false].map((pressed) => [true, name, pressed, 12, 7]));
    await eventually(() => expect(events).toEqual(expected));
  });

  test("clicks a button that is enabled, and no other", async () => {
    const clicks: string[] = [];
    const [off, on] = [false, true].map((enabled) => button({ enabled, onClick: () => clicks.push(`${enabled}`) }));
    await showFocused(column({}, [off!, on!]));
    for (const target of [off!, on!]) {
      await pointAt(target);
      await xdotool("click", 1);
    }
    await eventually(() => expect(clicks).toEqual(["true"]));
  });

  test("reports motion, scrolling and the right button, until the handler is removed", async () => {
    const [target, moved, scrolled, pressed] = [area(), vi.fn(), vi.fn(), vi.fn()];
    const stop = target.addMouseMotionHandler((_self, x, y) => moved(x, y));
    target.addScrollHandler((_self, dx, dy) => scrolled(dx, dy));
    target.addMouseButtonHandler((_self, name) => pressed(name));
    await showFocused(margin(30, target));
    await pointAt(target, 40, 50);
    await eventually(() => expect(moved).toHaveBeenLastCalledWith(40, 50));
    stop();
    await pointAt(target, 60, 60);
    await xdotool("click", 5, "click", 6, "click", 3);
    await eventually(() => expect(pressed.mock.calls).toEqual([["right"], ["right"]]));
    expect(scrolled.mock.calls).toEqual([
      [0, 1],
      [-1, 0],
    ]);
    expect(moved).toHaveBeenLastCalledWith(40, 50);
  });

  test("opens a context menu", async () => {
    const onClick = vi.fn();
    const target = contextMenu([menuItem({ label: "_Copy", onClick })], area());
    await showFocused(target);
    await pointAt(target);
    await xdotool("click", 3);
    await eventually(menuIsOpen(target));
    await xdotool("key", "c");
    await eventually(() => expect(onClick).toHaveBeenCalledOnce());
  });
});

describe("the keyboard", () => {
  test.each([textField, textArea])("types into a bound text, and the caret stays (%#)", async (make) => {
    const [text, typed] = [DataWrapper.of("AZ"), [] as string[]];
    text.addChangeListener((value) => text.set(value.toUpperCase()));
    const field: Component = make({ text });
    field.addKeyTypeHandler((_self, character) => typed.push(character));
    await showFocused(field);
    await xdotool("key", "Home", "Right");
    await type("béж");
    await eventually(() => expect(text.get()).toBe("ABÉЖZ"));
    expect(typed).toEqual(["b", "é", "ж"]);
  });

  test("reaches a drawing that was clicked, through the input method", async () => {
    const [target, typed, keys] = [area(), [] as string[], [] as string[]];
    target.addKeyTypeHandler((_self, text) => typed.push(text));
    target.addKeyPressHandler((_self, key) => keys.push(key));
    await showFocused(column({}, [textField(), target]));
    await pointAt(target);
    await xdotool("click", 1, "key", "--delay", 250, "a", "dead_acute", "e", "Escape");
    await eventually(() => expect(keys).toEqual(["a", "dead_acute", "e", "Escape"]));
    expect(typed).toEqual(["a", "é"]);
  });

  test("runs accelerators wherever the focus is", async () => {
    const [calls, wrapped, enabled] = [[] as string[], DataWrapper.of(false), DataWrapper.of(false)];
    const [text, field] = [label({ text: "not focusable" }), textField({ onSubmit: () => calls.push("submit") })];
    const remove = text.addAccelerator("<Control>s", () => calls.push("label"));
    const { window } = await showFocused(column({}, [text, field]));
    window.addAccelerator("F5", () => calls.push("window"));
    const items = [
      menuItem({ label: "New", accelerator: "<Control><Shift>n", onClick: () => calls.push("new") }),
      menuItem({ label: "Print", accelerator: "<Control>p", enabled, onClick: () => calls.push("print") }),
      menuItem({ label: "Wrap", accelerator: "<Alt>w", checked: wrapped }),
    ];
    await painted(window.setMenuBar(menuBar([menu({ label: "File" }, items)])));
    field.gtk.grabFocus();
    await xdotool("key", "ctrl+s", "ctrl+p", "ctrl+shift+n", "alt+w", "Return", "F5");
    await eventually(() => expect(calls).toEqual(["label", "new", "submit", "window"]));
    remove();
    enabled.set(true);
    await xdotool("key", "ctrl+s", "ctrl+p");
    await eventually(() => expect(calls.slice(4)).toEqual(["print"]));
    expect(wrapped.get()).toBe(true);
  });

  test("follows a menu's mnemonics", async () => {
    const { window } = await showFocused(textField());
    const bar = menuBar([
      menu({ label: "_Edit" }, []),
      menu({ label: "_File" }, [
        menuItem({ label: "_New" }),
        menuItem({ label: "_Quit", onClick: () => window.close() }),
      ]),
    ]);
    await painted(window.setMenuBar(bar));
    await xdotool("key", "alt+f");
    await eventually(menuIsOpen(bar));
    await xdotool("key", "q");
    await eventually(() => expect(window.isDeinited).toBe(true));
  });

  test("reaches the next window after one was closed with a menu open", async () => {
    const target = contextMenu([menuItem({ label: "Copy" })], area());
    const { window } = await showFocused(target);
    target.open(5, 5);
    await eventually(menuIsOpen(target));
    window.close();
    const field = textField();
    await showFocused(field);
    await xdotool("key", "a");
    await eventually(() => expect(field.text.get()).toBe("a"));
  });

  test("gives a command to its accelerator, and typing to the field", async () => {
    const [field, calls] = [textField(), [] as string[]];
    const { window } = await showFocused(field);
    for (const keys of ["<Control>a", "b"]) window.addAccelerator(keys, () => calls.push(keys));
    await xdotool("key", "b", "ctrl+a", "c");
    await eventually(() => expect([field.text.get(), calls]).toEqual(["bc", ["<Control>a"]]));
  });

  test("works every control", async () => {
    const onClick = vi.fn();
    const [check, scale, choice] = [checkBox(), slider({ step: 5 }), dropdown({ values: ["a", "b"] })];
    const book = tabs([tab({ label: "A" }, label()), tab({ label: "B" }, label())]);
    await showFocused(column({}, [button({ onClick }), check, scale, book, choice]));
    await xdotool("key", "space", "Tab", "space", "Tab", "Right", "Tab", "Right", "Tab", "space");
    await eventually(menuIsOpen(choice));
    await xdotool("key", "Down", "Return");
    const state = () => [check.checked, scale.value, book.selectedIndex, choice.selectedValue].map((one) => one.get());
    await eventually(() => expect([onClick.mock.calls.length, ...state()]).toEqual([1, true, 5, 1, "b"]));
  });
});

test("resizing the window reaches the handlers, once for each size", async () => {
  const [page, sizes] = [column({}, [label()]), [] as unknown[]];
  page.addResizeHandler((_self, size) => sizes.push(size));
  const { id } = await showFocused(page);
  await xdotool("windowsize", id, 500, 350);
  await eventually(() =>
    expect(sizes).toEqual([
      { width: 400, height: 300 },
      { width: 500, height: 350 },
    ]),
  );
  expect([page.getWidth(), page.getHeight()]).toEqual([500, 350]);
});
