import { Window, alert, headerBar, label, toast } from "girder-gtk";
import Adw from "girder-gtk/gi/Adw";
import { render } from "girder-gtk/testing";
import { expect, test } from "vitest";
import { describeAsking } from "./asking.js";
import { descendants } from "./support.js";

describeAsking();

test("header bars, toasts and alerts are libadwaita's", async () => {
  const window = new Window({ headerBar: headerBar() });
  const screen = await render(window);
  toast(window, "Saved");
  void alert(window, { heading: "Sure?", responses: { ok: "_OK" } });
  const root = (await screen.findByText("Sure?")).getRoot()!;
  const names = [root, ...descendants(root), ...descendants(window.gtk)].map((widget) => widget.constructor.name);
  expect(names.join()).toMatch(/Adw\.?(Alert|Message)Dialog/);
  expect(descendants(window.gtk).some((widget) => widget instanceof Adw.HeaderBar)).toBe(true);
  expect(descendants(window.gtk).some((widget) => widget.cssName === "toast")).toBe(true);
  screen.close();
});

test("a toast uses the app's own overlay, and wraps the content of an Adw.Window that has none", async () => {
  const overlay = new Adw.ToastOverlay({ child: label("Own").gtk });
  for (const content of [overlay, label("Bare").gtk]) {
    const window = new Adw.Window({ content });
    const screen = await render(window, { width: 400, height: 300 });
    toast(window, "Saved");
    expect((await screen.findByText("Saved")).isAncestor(window.content!)).toBe(true);
    expect(window.content === overlay).toBe(content === overlay);
    screen.close();
  }
});
