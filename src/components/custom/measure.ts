import { requireNumber } from "../bridge/checks.js";
import type { Size } from "../core/props.js";
import { MAX_SIDE } from "../drawing/preferred-size.js";
import type { CustomWidget } from "./custom-widget.js";
import { sizeFrom } from "./geometry.js";
import { ask } from "./hooks.js";
import type { Measures } from "./host.js";

const NO_SIZE: Size = { width: 0, height: 0 };

/** What a widget's hooks say of its size along one axis. `across` is its size on the other, or -1. */
export function measure(widget: CustomWidget, horizontal: boolean, across: number): Measures {
  const { name } = widget.constructor;
  const least = ask(() => sizeFrom(`${name}.minSize`, widget.minSize()), NO_SIZE);
  if (horizontal) return [Math.ceil(least.width), Math.ceil(least.width), -1, -1];
  const baseline = Math.round(askNumber(`${name}.baseline`, () => widget.baseline() ?? -1, -1));
  const floor = Math.max(Math.ceil(least.height), baseline);
  const width = across < 0 ? Math.ceil(least.width) : across;
  // With no width, a hook that divides by it has no answer.
  const wanted = width > 0 ? askNumber(`${name}.heightForWidth`, () => widget.heightForWidth(width), 0) : 0;
  const height = Math.max(floor, Math.ceil(wanted));
  // GTK takes the minimum for an unknown width to be the least at any width.
  return [across < 0 ? floor : height, height, baseline, baseline];
}

function askNumber(place: string, hook: () => number, least: number): number {
  return ask(() => {
    const answer = hook();
    requireNumber(`The result of ${place}`, answer, least, MAX_SIDE);
    return answer;
  }, least);
}
