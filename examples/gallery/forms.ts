import { DataWrapper, dateField, formField, numberField, passwordField, progressBar, row } from "girder-gtk";
import { expanded, label, spinner, toggle, type Component } from "girder-gtk";
import { card } from "./card.js";

export function fieldsCard(): Component {
  const [guests, isBusy, secret] = [DataWrapper.of(3), DataWrapper.of(false), DataWrapper.of("open")];
  const error = secret.map((text) => (text.length < 6 ? "Use six characters or more" : null));
  return card("Forms", "formField · numberField · dateField", [
    row({ spacing: 8, wrapping: true, expand: true }, [
      formField("Guests", numberField({ value: guests, min: 0, max: 10 })),
      formField("Arrival", dateField({ value: "2030-03-27" })),
    ]),
    formField({ label: "Password", error }, passwordField({ text: secret })),
    row({ spacing: 8 }, [
      label("Seats"),
      expanded(progressBar({ value: guests.map((count) => count / 10), accessibleName: "Seats" })),
      spinner({ busy: isBusy }),
      toggle({ checked: isBusy, accessibleName: "Busy" }),
    ]),
  ]);
}
