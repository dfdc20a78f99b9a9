// Things at work stay alive, and what ends with a window or a parent does end.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { describe, expect, test, vi } from "vitest";
import { tempFolder } from "../../support/index.js";
import { collect } from "../support.js";
import { churn, openWindow, painted, survivors } from "./support.js";

test("a native dialog lives while it shows, and no longer", async () => {
  const transientFor = openWindow(new Gtk.Window());
  const reference = (() => {
    const chooser = new Gtk.FileChooserNative({ transientFor });
    chooser.on("response", () => void chooser.getFile()).show();
    return new WeakRef(chooser);
  })();
  await collect();
  expect(reference.deref()?.visible).toBe(true);
  reference.deref()!.hide();
  expect(await survivors([reference])).toBe(0);
});

describe("a file monitor", () => {
  const monitorOf = (folder: string) => Gio.File.newForPath(folder).monitorDirectory(Gio.FileMonitorFlags.NONE, null);

  test("with a handler reports until it is cancelled", async () => {
    const folder = tempFolder();
    const names = new Set<string | null>();
    const reference = new WeakRef(monitorOf(folder).on("changed", (file) => names.add(file.getBasename())));
    await collect();
    writeFileSync(join(folder, "new"), "");
    await vi.waitFor(() => expect([...names]).toEqual(["new"]), 10_000);
    reference.deref()!.cancel();
    expect(await survivors([reference])).toBe(0);
  });

  test("stays once it gets a handler after a count, and goes with its last one", async () => {
    const handler = () => {};
    const holder = [monitorOf(tempFolder())];
    const reference = new WeakRef(holder[0]!);
    await collect();
    holder.pop()!.on("changed", handler);
    await collect();
    reference.deref()!.off("changed", handler);
    expect(await survivors([reference])).toBe(0);
  });
});

test("a volume monitor lives while it has a handler", async () => {
  const handler = () => {};
  const reference = new WeakRef(Gio.VolumeMonitor.get().on("mount-added", handler));
  await collect();
  expect(reference.deref()?.off("mount-added", handler)).toBeDefined();
});

describe("a popover that was given a parent", () => {
  class Editor extends subclass(Gtk.TextView, { name: "WorkEditor" }) {}

  test.each([Gtk.TextView, Gtk.Button, Gtk.Label, Gtk.ListBox, Gtk.Entry, Editor])(
    "leaves a $name that is freed",
    async (Class) => {
      const references = (() => {
        const [parent, popover] = [new Class(), new Gtk.Popover()];
        const window = new Gtk.Window({ child: parent });
        popover.setParent(parent);
        window.present();
        window.close();
        return [new WeakRef(parent), new WeakRef(popover)];
      })();
      expect(await survivors(references)).toBe(0);
    },
  );

  test("leaves a parent that is disposed", () => {
    const [parent, popover] = [new Gtk.TextView(), new Gtk.Popover()];
    popover.setParent(parent);
    parent.runDispose();
    expect(popover.getParent()).toBe(null);
  });

  test("keeps its parent while the app keeps it", async () => {
    const popover = new Gtk.Popover();
    popover.setParent(new Gtk.Button({ label: "kept" }));
    await churn();
    expect((popover.getParent() as Gtk.Button).label).toBe("kept");
    popover.unparent();
  });

  test("has no parent once C alone holds it and the parent is gone", async () => {
    const value = GObject.Value.of(new Gtk.Popover());
    value.unpack(Gtk.Popover)!.setParent(new Gtk.Button());
    await churn();
    expect(value.unpack(Gtk.Popover)!.getParent()).toBe(null);
  });
});

test("a subclass leaves it to GTK to let go of the children that GTK made", async () => {
  const references = [Gtk.Scale, Gtk.Switch, Gtk.ProgressBar, Gtk.SpinButton].map((Base) => {
    class Derived extends subclass(Base as typeof Gtk.Widget, { name: `Work${Base.name}` }) {}
    return new WeakRef(new Derived());
  });
  expect(await survivors(references)).toBe(0);
});

test("an editable label that had the focus outlives the timer that it sets", async () => {
  const reference = await (async () => {
    const window = new Gtk.Window({ child: new Gtk.EditableLabel() });
    await painted(window);
    (window.child as Gtk.EditableLabel).startEditing();
    window.close();
    return new WeakRef(window);
  })();
  expect(await survivors([reference])).toBe(0);
  await sleep(150);
});

test("destroy handlers run once when the window closes, from the top down, but not for a child that moves on", async () => {
  const seen: string[] = [];
  const named = <Made extends Gtk.Widget>(name: string, widget: Made): Made => {
    (widget as Gtk.Widget).on("destroy", () => seen.push(name));
    return widget;
  };
  const [box, moved] = [named("box", new Gtk.Box()), named("moved", new Gtk.Label())];
  box.append(new Gtk.Frame({ child: named("label", new Gtk.Label()) }));
  box.append(moved);
  const window = named("window", new Gtk.Window({ child: box }));
  window.present();
  window.close();
  box.remove(moved);
  await sleep(0);
  expect(seen).toEqual(["window", "box", "label"]);
  await collect();
  expect(seen).toHaveLength(3);
});

test.each(["returnValue", "returnDbusError"])("a D-Bus invocation is freed after %s", async (answer) => {
  const xml = '<node><interface name="org.example.T"><method name="M"/></interface></node>';
  const info = Gio.DBusNodeInfo.newForXml(xml).lookupInterface("org.example.T")!;
  const server = Gio.DBusServer.newSync(`unix:path=${tempFolder()}/s`, 0, Gio.dbusGenerateGuid(), null, null);
  const references: WeakRef<object>[] = [];
  const peers: object[] = [];
  const serve = async (...args: unknown[]) => {
    const invocation = args[6] as Gio.DBusMethodInvocation;
    references.push(new WeakRef(invocation));
    await collect(1);
    if (answer === "returnValue") invocation.returnValue(null);
    else invocation.returnDbusError("org.example.Error", "No");
  };
  server.on("new-connection", (peer) => (peers.push(peer), peer.registerObject("/t", info, serve, null, null), true));
  server.start();
  const client = await Gio.DBusConnection.newForAddress(
    server.getClientAddress(),
    Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT,
    null,
  );
  const call = () =>
    client.call(null, "/t", "org.example.T", "M", null, null, 0, 5000).then(
      () => "returnValue",
      () => "returnDbusError",
    );
  expect([await call(), await call()]).toEqual([answer, answer]);
  server.stop();
  expect([references.length, await survivors(references)]).toEqual([2, 0]);
});
