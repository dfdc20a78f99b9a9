import { expect, test } from "vitest";
import { runGirder, runScript, tempProject } from "../../support/index.js";

test("a source buffer's handlers go with its view's window, and stay while the buffer is kept", async () => {
  const cwd = tempProject();
  expect(await runGirder(["generate", "GtkSource-5", "--out", "gi"], { cwd })).toMatchObject({ status: 0 });
  const script = `
    import { setTimeout as sleep } from "node:timers/promises";
    import Gtk from "./gi/Gtk.js";
    import GtkSource from "./gi/GtkSource.js";
    let changes = 0;
    function openAndClose(buffer, showLineNumbers) {
      const window = new Gtk.Window({ child: new GtkSource.View({ buffer, showLineNumbers }) });
      buffer.on("changed", () => (window.title = String(++changes)));
      window.present();
      return sleep(200).then(() => (window.destroy(), new WeakRef(window)));
    }
    const kept = new GtkSource.Buffer();
    const dropped = await openAndClose(new GtkSource.Buffer(), false);
    await openAndClose(kept, false);
    await openAndClose(kept, true);
    for (let round = 0; round < 100 && (round < 10 || dropped.deref()); round++) await sleep(30).then(() => gc());
    kept.insertAtCursor("a", -1);
    console.log(dropped.deref() === undefined, changes);`;
  expect(await runScript(script, { cwd })).toMatchObject({ status: 0, stdout: "true 2\n" });
});
