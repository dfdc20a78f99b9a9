import { ListWrapper, column, component, expanded, label, margin, rect, row, searchField, table } from "girder-gtk";
import type { Bindable, Component } from "girder-gtk";
import Gtk from "girder-gtk/gi/Gtk";
import type { Parcel, Status } from "./parcels.js";

const COLORS: Record<Status, string> = { Delivered: "#2ec27e", "In transit": "#3584e4", Delayed: "#e66100" };
const digits = new Intl.NumberFormat("en");

function statusCell({ status }: Parcel): Component {
  const dot = rect({
    color: COLORS[status],
    cornerRadius: 5,
    preferredSize: { width: 10, height: 10 },
    valign: "center",
  });
  return row({ spacing: 8 }, [dot, label(status)]);
}

export function browser(parcels: readonly Parcel[], isWide: Bindable<boolean> = true): Component {
  const search = searchField({ placeholder: "Destination", accessibleName: "Destination" });
  const prefix = search.text.map((text) => text.toLowerCase());
  const shown = ListWrapper.of(parcels).filter([prefix], (one, start) =>
    one.destination.toLowerCase().startsWith(start),
  );
  const view = table(
    shown,
    [
      { title: "Parcel", value: "number", text: ({ number }) => `P-${String(number).padStart(7, "0")}` },
      { title: "Destination", value: "destination" },
      { title: "Status", value: "status", cell: statusCell, visible: isWide },
      {
        title: "Weight",
        value: "kilograms",
        text: ({ kilograms }) => `${kilograms.toFixed(2)} kg`,
        align: "end",
        width: 100,
      },
    ],
    { accessibleName: "Parcels" },
  );

  const count = shown.length.map((length) => `${digits.format(length)} parcels`);
  const details = view.selectedItem.map((parcel) =>
    parcel ? `Parcel ${digits.format(parcel.number)} to ${parcel.destination}` : "Click a title to sort",
  );
  return column({ spacing: 0 }, [
    margin(12, row([expanded(label(count, { ellipsize: "end", cssClasses: ["title-3"] })), search])),
    component(Gtk.Separator),
    view,
    component(Gtk.Separator),
    margin(9, label({ text: details, cssClasses: ["dim-label"] })),
  ]);
}
