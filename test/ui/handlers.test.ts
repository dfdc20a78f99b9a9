import Gtk from "girder-gtk/gi/Gtk";
import { onHandlerError } from "girder-gtk/runtime";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { buttonsIn, collectGarbage, faultOf, ITEM_BUTTON, listView, load, survivors, windowCount } from "./helpers.js";

const button = (signals: string): string => `<object class="GtkButton" id="button">${signals}</object>`;

describe("the handlers of a file", () => {
  it.each([
    ["", ["button", "pspec"]],
    ['swapped="yes"', ["button", "pspec"]],
    ['object="other"', ["other", "pspec", "button"]],
    ['object="other" swapped="no"', ["button", "pspec", "other"]],
  ])("get their arguments in C's order with <signal %s>", (attributes, order) => {
    const handle = vi.fn();
    const objects = load<{ button: Gtk.Button; other: Gtk.Label }>(
      `${button(`<signal name="notify::label" handler="handle" ${attributes}/>`)}<object class="GtkLabel" id="other"/>`,
      { handlers: { handle } },
    );
    objects.button.label = "New";
    const nameOf = (value: unknown) => Object.entries(objects).find(([, one]) => one === value)?.[0] ?? "pspec";
    expect(handle.mock.calls.map((args) => args.map(nameOf))).toEqual([order]);
  });

  it("run in the file's order, those with after last", () => {
    const calls: string[] = [];
    const handlers = Object.fromEntries(["a", "b", "c"].map((name) => [name, () => calls.push(name)]));
    const signals = `<signal name="clicked" handler="a" after="yes"/><signal name="clicked" handler="b"/>
      <signal name="clicked" handler="c"/>`;
    load<{ button: Gtk.Button }>(button(signals), { handlers }).button.emit("clicked");
    expect(calls).toEqual(["b", "c", "a"]);
  });

  it("give their result to the signal, under either spelling of its name", () => {
    const { window } = load<{ window: Gtk.Window }>(
      '<object class="GtkWindow" id="window"><signal name="close_request" handler="refuse"/></object>',
      { handlers: { refuse: () => true } },
    );
    window.present();
    window.close();
    expect(window.visible).toBe(true);
    window.destroy();
  });

  it("may be C functions", () => {
    const objects = load<{ button: Gtk.Button; label: Gtk.Label }>(
      `<object class="GtkLabel" id="label"/>${button('<signal name="clicked" handler="gtk_widget_hide" object="label"/>')}`,
    );
    objects.button.emit("clicked");
    expect(objects.label.visible).toBe(false);
  });

  it("are reported when they throw", () => {
    const report = vi.fn();
    onTestFinished(onHandlerError(report));
    const error = new Error("Oops");
    const fail = () => {
      throw error;
    };
    const objects = load<{ button: Gtk.Button }>(button('<signal name="clicked" handler="fail"/>'), {
      handlers: { fail },
    });
    objects.button.emit("clicked");
    expect(report.mock.calls).toEqual([[error]]);
  });

  it("are all named when missing, before anything is built", () => {
    const before = windowCount();
    const error = faultOf(() =>
      load(
        `<object class="GtkWindow">\n<signal name="show" handler="on_show"/>\n<signal name="hide" handler="toString"/></object>`,
        { handlers: { on_shwo() {} } },
      ),
    );
    expect(error.faults.map(({ line, message }) => [line, message])).toEqual([
      [3, 'No handler is named "on_show". Did you mean "on_shwo"?'],
      [4, 'No handler is named "toString". Pass it in the handlers option.'],
    ]);
    expect(windowCount()).toBe(before);
  });

  it("serve list item templates long after the load", async () => {
    const clicked: number[] = [];
    const { view } = load<{ view: Gtk.ListView }>(listView(ITEM_BUTTON), {
      handlers: {
        shout: (_item: Gtk.ListItem, text: string) => text.toUpperCase(),
        on_item_clicked: (item: Gtk.ListItem) => clicked.push(item.position),
      },
    });
    await collectGarbage();
    const window = new Gtk.Window({ child: view });
    window.present();
    ((view.model as Gtk.NoSelection).model as Gtk.StringList).append("c");
    await vi.waitFor(() => expect(buttonsIn(view).map(({ label }) => label)).toEqual(["A", "B", "C"]));
    buttonsIn(view)[2]!.emit("clicked");
    expect(clicked).toEqual([2]);
    window.destroy();
  });

  it("stay with a widget that outlives the rest of its file", async () => {
    let clicks = 0;
    const kept = (() => {
      const objects = load<{ box: Gtk.Box; button: Gtk.Button }>(
        `<object class="GtkBox" id="box"><child>${button('<signal name="clicked" handler="count"/>')}</child></object>`,
        { handlers: { count: () => clicks++ } },
      );
      objects.box.remove(objects.button);
      return objects.button;
    })();
    await collectGarbage();
    kept.emit("clicked");
    expect(clicks).toBe(1);
  });

  it("do not keep a closed window alive by referring to it", async () => {
    const references = Array.from({ length: 10 }, () => {
      const useWindow = (): string => String(objects?.window.title);
      let objects: { window: Gtk.Window } | undefined = undefined;
      objects = load<{ window: Gtk.Window }>(
        `<object class="GtkWindow" id="window"><child><object class="GtkBox">
          <child>${button('<signal name="clicked" handler="use" object="window"/>')}</child>
          <child><object class="GtkSpinButton"><property name="adjustment"><object class="GtkAdjustment">
            <signal name="value-changed" handler="use"/></object></property></object></child>
          <child>${listView(ITEM_BUTTON)}</child>
        </object></child></object>`,
        { handlers: { use: useWindow, shout: useWindow, on_item_clicked: useWindow } },
      );
      objects.window.present();
      objects.window.destroy();
      return new WeakRef(objects.window);
    });
    await vi.waitFor(async () => {
      await collectGarbage();
      expect(survivors(references)).toBe(0);
    }, 20_000);
  });
});
