/** `marginTop` and `margin_top` as `margin-top`. */
export function dashed(name: string): string {
  return name.replace(/_|(?<=.)(?=[A-Z])/g, "-").toLowerCase();
}

/** `margin-top` and `margin_top` as `marginTop`. */
export function camelCase(name: string): string {
  return name.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase());
}
