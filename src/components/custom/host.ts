// The GTK widget behind every CustomWidget. It only passes GTK's questions on.
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "../../object/index.js";

export type Measures = [minimum: number, natural: number, minimumBaseline: number, naturalBaseline: number];

export interface Guest {
  measure(horizontal: boolean, across: number): Measures;
  allocate(width: number, height: number): void;
  snapshot(snapshot: Gtk.Snapshot): void;
}

const guests = new WeakMap<object, Guest>();
let hostClass: (new () => Gtk.Widget) | undefined;

export function newHost(): Gtk.Widget {
  hostClass ??= defineHost();
  return new hostClass();
}

export function setGuest(host: Gtk.Widget, guest: Guest | undefined): void {
  if (guest) guests.set(host, guest);
  else guests.delete(host);
}

function defineHost(): new () => Gtk.Widget {
  return class extends subclass(Gtk.Widget, { name: "GirderCustomWidget" }) {
    override virtual_getRequestMode(): Gtk.SizeRequestMode {
      return Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH;
    }

    override virtual_measure(orientation: Gtk.Orientation, across: number): Measures {
      return guests.get(this)?.measure(orientation === Gtk.Orientation.HORIZONTAL, across) ?? [0, 0, -1, -1];
    }

    override virtual_sizeAllocate(width: number, height: number): void {
      guests.get(this)?.allocate(width, height);
    }

    override virtual_snapshot(snapshot: Gtk.Snapshot): void {
      guests.get(this)?.snapshot(snapshot);
      super.virtual_snapshot(snapshot);
    }
  };
}
