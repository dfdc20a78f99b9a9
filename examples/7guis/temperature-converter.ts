import { DataWrapper, alignment, label, margin, row, textField, type Component } from "girder-gtk";

export function temperatureConverter(): Component {
  const celsius = DataWrapper.of<number | null>(null);

  function field(accessibleName: string, factor: number, offset: number): Component {
    const text = celsius.convert(
      (degrees) => (degrees === null ? "" : String(Math.round((degrees * factor + offset) * 100) / 100)),
      (typed) => (typed.trim() === "" || Number.isNaN(Number(typed)) ? undefined : (Number(typed) - offset) / factor),
    );
    return textField({ text, accessibleName, classes: { error: text.map((typed) => Number.isNaN(Number(typed))) } });
  }

  const form = row({ spacing: 12 }, [
    field("Celsius", 1, 0),
    label("°C  ="),
    field("Fahrenheit", 1.8, 32),
    label("°F"),
  ]);
  return alignment(margin(18, form));
}
