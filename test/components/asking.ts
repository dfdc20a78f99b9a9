// What dialogs, toasts and whole windows do alike, with libadwaita and without it.
import { DataWrapper, Window, alert, button, column, dialog, headerBar, label, menuButton, menuItem } from "girder-gtk";
import { row, textField, toast, when, type Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import { render, type Screen } from "girder-gtk/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventually, reported, show, survivors } from "./support.js";

const MARKUP = "<b>R&D</b>";
const responses = { cancel: "_Cancel", delete: { label: "_Delete", style: "destructive" } } as const;

async function open(hasBar: boolean, content: Component = label("Content")): Promise<[Window, Screen]> {
  const window = new Window({ title: "Main", headerBar: hasBar ? headerBar() : undefined }).set(content);
  const screen = await render(window, { width: 500, height: 400 });
  onTestFinished(screen.close);
  return [window, screen];
}

export function describeAsking(): void {
  describe.each([true, false])("in a window (header bar: %s)", (hasBar) => {
    test("an alert resolves with the response, or the first on Escape, and reads no markup", async () => {
      const [window, screen] = await open(hasBar);
      const answer = alert(window, { heading: MARKUP, body: `${MARKUP}!`, responses });
      await screen.findByText(`${MARKUP}!`);
      await screen.findByText(MARKUP);
      await screen.click(screen.getByRole("button", { name: "Delete" }));
      expect(await answer).toBe("delete");
      await screen.waitFor(() => screen.queryByText(MARKUP) === null);

      const again = alert(window.content!, { heading: "Again?", responses });
      await screen.press(await screen.findByRole("button", { name: "Delete" }), "Escape");
      expect(await again).toBe("cancel");
    });

    test("a dialog resolves with its one answer, or null on Escape, and its child is deinited", async () => {
      const [window, screen] = await open(hasBar);
      const children: Component[] = [];
      let again = (): void => {};
      const rename = () =>
        dialog<string>(window, { title: MARKUP }, (close) => {
          const name = textField({ accessibleName: "Name" });
          children.push(name);
          again = close;
          return column([name, button("Save", () => close(name.text.get()))]);
        });
      const answer = rename();
      await screen.type(await screen.findByRole("textbox", { name: "Name" }), "Ada");
      screen.getByText(MARKUP);
      await screen.click(screen.getByRole("button", { name: "Save" }));
      expect([await answer, children[0]?.isDeinited]).toEqual(["Ada", true]);
      expect(again).toThrow("close() was called a second time");
      await screen.waitFor(() => screen.queryByText(MARKUP) === null);

      const dismissed = rename();
      await screen.press(await screen.findByRole("textbox", { name: "Name" }), "Escape");
      expect([await dismissed, children[1]?.isDeinited]).toEqual([null, true]);
    });

    test.each(["close", "deinit", "destroy"])("dialogs are dismissed by its %s", async (how) => {
      const [window, screen] = await open(hasBar);
      const child = label("Inside");
      const answers = [dialog(window, { title: "One" }, () => child), alert(window, { heading: "Two", responses })];
      await screen.findByText("Two");
      if (how === "destroy") window.gtk.destroy();
      else window[how as "close"]();
      expect([await Promise.all(answers), child.isDeinited, window.isDeinited]).toEqual([[null, "cancel"], true, true]);
    });

    test("a toast shows plain text over the content, runs its action once, and lets an earlier one back", async () => {
      const field = textField();
      const [window, screen] = await open(hasBar, field);
      const onClick = vi.fn();
      field.gtk.grabFocus();
      const focus = window.gtk.getFocus();
      toast(field, "First");
      toast(window, { title: MARKUP, action: { label: "Undo", onClick } });
      await screen.findByText(MARKUP);
      expect(window.gtk.getFocus()).toBe(focus);
      await screen.click(await screen.findByRole("button", { name: "Undo" }));
      await screen.findByText("First");
      expect([onClick.mock.calls.length, screen.queryByText(MARKUP)]).toEqual([1, null]);
      window.set(label("Other"));
      await screen.findByText("Other");
    });

    test("a close handler can ask first", async () => {
      const [window, screen] = await open(hasBar);
      const handler = vi.fn(async () => (await alert(window, { heading: "Quit?", responses })) === "delete");
      window.addCloseHandler(handler);
      for (const name of ["Cancel", "Delete"]) {
        expect(window.isDeinited).toBe(false);
        window.gtk.close();
        window.close();
        await screen.click(await screen.findByRole("button", { name }));
        await eventually(() => expect(screen.queryByText("Quit?")).toBeNull());
      }
      expect([window.isDeinited, handler.mock.calls.length]).toEqual([true, 2]);
    });

    test("a breakpoint lets it shrink below the wide layout, and grow again", async () => {
      const window = new Window({ headerBar: hasBar ? headerBar() : undefined });
      const narrow = window.breakpoint({ maxWidth: 500 });
      const wide = (text: string): Component => label(text, { widthRequest: 300 });
      window.set(
        when(
          narrow,
          () => column([wide("Narrow")]),
          () => row([wide("Wide"), wide("too")]),
        ),
      );
      if (hasBar)
        window.setHeaderBar(
          headerBar({
            start: when(
              narrow,
              () => null,
              () => wide("Bar"),
            ),
            end: label("End", { widthRequest: 150 }),
          }),
        );
      const screen = await render(window, { width: 800, height: 300 });
      onTestFinished(screen.close);
      for (const [width, text] of [
        [800, "Wide"],
        [400, "Narrow"],
        [900, "Wide"],
        [500, "Narrow"],
      ] as const) {
        await screen.resize({ width, height: 300 });
        await screen.findByText(text);
        await eventually(() => expect(window.getWidth()).toBe(width));
      }
    });
  });

  test("a header bar shows its sides in reading order, its title as text, and its menu", async () => {
    const [title, onClick] = [DataWrapper.of("Title"), vi.fn()];
    const bar = headerBar({
      title,
      start: [label("a"), null],
      end: [label("b"), menuButton([menuItem("Go", onClick)])],
    });
    const screen = await render(new Window({ headerBar: bar }), { width: 500, height: 300 });
    onTestFinished(screen.close);
    title.set(MARKUP);
    const menu = screen.getByRole("button", { name: "Menu" });
    const lefts = [screen.getByText("a"), await screen.findByText(MARKUP), screen.getByText("b"), menu].map((widget) =>
      widget.computeBounds(bar.gtk)[1].getX(),
    );
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
    await screen.click(menu);
    await screen.click(await screen.findByRole("menuitem", { name: "Go" }));
    await eventually(() => expect(onClick).toHaveBeenCalledOnce());
  });

  test("a toast goes by itself, in a plain GTK window too", async () => {
    const text = new Gtk.Label({ label: "Plain" });
    const screen = await render(new Gtk.Window({ child: text }), { width: 300, height: 200 });
    onTestFinished(screen.close);
    toast(text, { title: "Saved", timeout: 0.2 });
    await screen.findByText("Saved");
    await eventually(() => expect(screen.queryByText("Saved")).toBeNull());
    screen.getByText("Plain");
  });

  test("a close handler that fails keeps the window open, but only once", async () => {
    const errors = reported();
    const window = await show(label());
    window.addCloseHandler(() => expect.fail("Disk full"));
    const refuse = window.addCloseHandler(() => false);
    refuse();
    window.close();
    expect(window.isDeinited).toBe(false);
    window.close();
    expect([window.isDeinited, errors]).toEqual([true, ["Disk full", "Disk full"]]);
  });

  test("mistakes are refused, and leave nothing open", async () => {
    const window = await show(label());
    const count = Gtk.Window.listToplevels().length;
    await expect(alert(label(), { heading: "", responses })).rejects.toThrow("alert: the parent is in no window");
    await expect(alert(window, { heading: "", responses: {} })).rejects.toThrow("there must be a response");
    await expect(dialog(window, { title: "" }, () => expect.fail("Broken"))).rejects.toThrow("Broken");
    expect(await dialog(window, { title: "" }, (close) => (close(1), label()))).toBe(1);
    expect(() => toast(window, { title: "", ...{ acton: 1 } })).toThrow('Did you mean "action"?');
    expect(Gtk.Window.listToplevels().length).toBe(count);
  });

  test("dialogs that have gone, and a window that closed under a toast, are freed", async () => {
    const [kept, screen] = await open(true);
    const gone: WeakRef<object>[] = [];
    const askAndClose = async (): Promise<void> => {
      const answer = dialog(kept, { title: "Edit" }, (close) => {
        const done = button("Done", () => close(done.label.get()));
        gone.push(new WeakRef(done), new WeakRef(done.gtk));
        return done;
      });
      await screen.click(await screen.findByRole("button", { name: "Done" }));
      await answer;
      const window = new Window({ headerBar: headerBar() }).show();
      window.breakpoint({ maxWidth: 400 });
      toast(window, { title: "Gone", action: { label: "Undo", onClick: () => window.close() } });
      gone.push(new WeakRef(window), new WeakRef(window.gtk));
      window.close();
    };
    await askAndClose();
    expect(await survivors(gone)).toBe(0);
  });
}
