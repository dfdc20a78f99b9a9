import { DataWrapper, alignment, label, margin, row, textField, type Component } from "girder-gtk";

const parse = (text: string): number => (text.trim() === "" ? NaN : Number(text));
const round = (degrees: number): number => Math.round(degrees * 100) / 100;
const toFahrenheit = (text: string): number => round((parse(text) * 9) / 5 + 32);
const toCelsius = (text: string): number => round(((parse(text) - 32) * 5) / 9);

export function temperatureConverter(): Component {
  const celsius = DataWrapper.of("");
  const fahrenheit = DataWrapper.of("");

  // Fields that agree are left alone, so that nothing rewrites what is being typed.
  const agree = (): boolean =>
    toFahrenheit(celsius.get()) === parse(fahrenheit.get()) || toCelsius(fahrenheit.get()) === parse(celsius.get());
  const show = (field: DataWrapper<string>, degrees: number): void => {
    if (Number.isFinite(degrees) && !agree()) field.set(String(degrees));
  };
  celsius.addChangeListener((text) => show(fahrenheit, toFahrenheit(text)));
  fahrenheit.addChangeListener((text) => show(celsius, toCelsius(text)));

  const field = (text: DataWrapper<string>, accessibleName: string): Component =>
    textField({ text, accessibleName, cssClasses: text.map((now) => (Number.isNaN(Number(now)) ? ["error"] : [])) });
  const form = row({ spacing: 12 }, [
    field(celsius, "Celsius"),
    label({ text: "°C  =" }),
    field(fahrenheit, "Fahrenheit"),
    label({ text: "°F" }),
  ]);
  return alignment({}, margin(18, form));
}
