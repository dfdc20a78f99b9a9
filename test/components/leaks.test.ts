import {
  DataWrapper,
  Window,
  alignment,
  button,
  checkBox,
  column,
  component,
  contextMenu,
  dropdown,
  format,
  grid,
  label,
  menu,
  menuBar,
  menuItem,
  navigation,
  navigationSidebar,
  property,
  row,
  scrollable,
  slider,
  tab,
  tabs,
  textArea,
  textField,
  type Component,
} from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { expect, test } from "vitest";
import { survivors } from "./support.js";

/** A long-lived wrapper, and a count of how many listeners and bindings a change of it reaches. */
function watched(): { text: DataWrapper<string>; derived: () => ReturnType<typeof format>; reach: () => number } {
  const text = DataWrapper.of("");
  let runs = 0;
  return {
    text,
    derived: () => text.map((value) => `${value}${++runs}`),
    reach() {
      runs = 0;
      text.update((value) => `${value}!`);
      return runs;
    },
  };
}

test("1,000 closed windows leave nothing on a long-lived wrapper, and are freed", async () => {
  const { text, derived, reach } = watched();
  const references: WeakRef<object>[] = [];
  const openAndClose = (): void => {
    const window = new Window({ title: text });
    const children = [label({ text: derived() }), button({ label: text, onClick: () => window.close() })] as const;
    window.set(column({}, children)).show();
    for (const one of [window, ...children]) references.push(new WeakRef(one), new WeakRef(one.gtk));
    references.push(new WeakRef(children[1].label));
    children[1].gtk.emit("clicked");
  };
  for (let count = 0; count < 1000; count++) openAndClose();
  expect(reach()).toBe(0);
  expect(await survivors(references)).toBe(0);
}, 300_000);

test("a closed window frees every kind of component, with every kind of handler", async () => {
  const { text, derived, reach } = watched();
  const references: WeakRef<object>[] = [];
  const openAndClose = (): void => {
    const window = new Window();
    const close = (): void => window.close();
    const kept = <C extends Component>(one: C): C => {
      references.push(new WeakRef(one), new WeakRef(one.gtk));
      one.addAccelerator("<Control>q", close);
      for (const event of ["MouseButton", "MouseMotion", "Scroll", "Resize", "KeyType", "KeyPress"] as const) {
        one[`add${event}Handler`](close);
      }
      return one;
    };
    const plain = new Gtk.Label();
    property(plain, "label").bind(derived());
    const pages = kept(navigation({}, { home: () => kept(label({ text })) }));
    const controls = [
      button({ label: text, icon: "edit-copy" }),
      checkBox({ label: text }),
      textField({ text }),
      scrollable(kept(textArea({ text }))),
      slider({ tooltipText: text }),
      dropdown({ values: text.map((value) => [value]) }),
      alignment({}, kept(component(Gtk.Frame, { child: plain }))),
      tabs([kept(tab({ label: text }, label()))]),
      contextMenu([menuItem({ label: derived(), onClick: close })], label()),
      row({ wrapping: true }, [kept(navigationSidebar(pages)), pages]),
    ];
    const quit = menuItem({ label: derived(), accelerator: "<Control>w", onClick: close });
    references.push(new WeakRef(quit));
    kept(window).setMenuBar(kept(menuBar([menu({ label: text }, [quit])])));
    window
      .set(kept(grid({}, controls.map(kept))))
      .show()
      .close();
  };
  for (let count = 0; count < 5; count++) openAndClose();
  expect(reach()).toBe(0);
  expect(await survivors(references)).toBe(0);
});

test("a wrapper does not keep alive the components that were dropped without deinit", async () => {
  const { text, derived, reach } = watched();
  const references: WeakRef<object>[] = [];
  const build = (): void => {
    const children = [label({ text: derived() }), textField({ text }), textArea({ text })];
    const window = new Gtk.Window({ child: column({}, children).gtk });
    for (const child of children) references.push(new WeakRef(child));
    window.present();
    window.destroy();
  };
  for (let count = 0; count < 10; count++) build();
  expect(await survivors(references)).toBe(0);
  await survivors([new WeakRef(text)], 300);
  expect(reach()).toBe(0);
});

test("a binding lasts as long as its widget does, though nothing else holds the component", async () => {
  const text = DataWrapper.of("before");
  const box = new Gtk.Box();
  box.append(label({ text }).gtk);
  await survivors([new WeakRef(box)], 300);
  text.set("after");
  expect((box.getFirstChild() as Gtk.Label).label).toBe("after");
});
