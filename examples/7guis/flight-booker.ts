import { DataWrapper, alignment, button, column, dropdown, label, margin, textField, type Component } from "girder-gtk";

const KINDS = ["One-way flight", "Return flight"];

/** Whether the text is a day of the calendar, such as 2030-03-27. Such texts sort as their days do. */
const isDate = (text: string): boolean => new Date(text).toJSON()?.slice(0, 10) === text;

export function flightBooker(today: string = new Date().toLocaleDateString("sv")): Component {
  const kind = DataWrapper.of(0);
  const departure = DataWrapper.of(today);
  const homecoming = DataWrapper.of(today);
  const message = DataWrapper.of("");

  const returns = kind.map((index) => index === 1);
  const isValid = DataWrapper.derived(
    [returns, departure, homecoming],
    (returns, out, back) => isDate(out) && (!returns || (isDate(back) && back >= out)),
  );

  function book(): void {
    const out = departure.get();
    const flight = returns.get()
      ? `a flight on ${out}, returning on ${homecoming.get()}`
      : `a one-way flight on ${out}`;
    message.set(`You have booked ${flight}.`);
  }

  const form = column({ spacing: 12, widthRequest: 280 }, [
    dropdown({ values: KINDS, selectedIndex: kind, accessibleName: "Kind of flight" }),
    textField({
      text: departure,
      accessibleName: "Departure",
      placeholder: "YYYY-MM-DD",
      cssClasses: departure.map((text) => (isDate(text) ? [] : ["error"])),
    }),
    textField({
      text: homecoming,
      accessibleName: "Return",
      placeholder: "YYYY-MM-DD",
      enabled: returns,
      cssClasses: DataWrapper.derived([returns, homecoming], (used, text) => (!used || isDate(text) ? [] : ["error"])),
    }),
    button({ label: "Book", enabled: isValid, cssClasses: ["suggested-action"], onClick: book }),
  ]);
  return alignment({}, margin(18, column({ spacing: 12 }, [alignment({}, form), label({ text: message })])));
}
