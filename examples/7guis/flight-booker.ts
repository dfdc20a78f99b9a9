import { DataWrapper, alignment, button, column, dateField, dropdown, label, margin, type Component } from "girder-gtk";

export function flightBooker(today: string = new Date().toLocaleDateString("sv")): Component {
  const kind = dropdown({ values: ["One-way flight", "Return flight"], accessibleName: "Kind of flight" });
  const returns = kind.selectedIndex.map((index) => index === 1);
  const out = dateField({ value: today, accessibleName: "Departure" });
  const back = dateField({ value: today, accessibleName: "Return", enabled: returns });
  const message = DataWrapper.of("");

  const flight = DataWrapper.derived([returns, out.value, back.value], (returns, out, back) => {
    if (out && !returns) return `a one-way flight on ${out}`;
    return out && back && back >= out ? `a flight on ${out}, returning on ${back}` : null;
  });
  const book = button("Book", () => message.set(`You have booked ${flight.get()}.`), {
    enabled: flight.map(Boolean),
    cssClasses: ["suggested-action"],
  });
  const form = column({ spacing: 12, widthRequest: 280, halign: "center" }, [kind, out, back, book]);
  return alignment(margin(18, column({ spacing: 12 }, [form, label(message, { wrap: true })])));
}
