import { isWrapper } from "../../reactive/internal.js";
import { requireNumber, suggestion } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Bindable } from "../core/props.js";
import { Bin } from "./bin.js";

const SIDES = { top: "marginTop", bottom: "marginBottom", start: "marginStart", end: "marginEnd" } as const;

/** Pixels on every side, or on some. */
export type Insets = Bindable<number> | { readonly [Side in keyof typeof SIDES]?: Bindable<number> };

/** Empty room around a child. */
export class Margin extends Bin {
  constructor(insets: Insets, child: AnyChild) {
    super(propsOf(insets), [child]);
  }
}

function propsOf(insets: Insets): object {
  if (typeof insets === "object" && insets !== null && !isWrapper(insets)) {
    const entries = Object.entries(insets).map(([side, pixels]) => {
      if (Object.hasOwn(SIDES, side)) return [SIDES[side as keyof typeof SIDES], pixels];
      throw new TypeError(`margin: there is no side "${side}".${suggestion(side, Object.keys(SIDES))}`);
    });
    return Object.fromEntries(entries) as object;
  }
  if (!isWrapper(insets)) requireNumber("margin: the size", insets, 0);
  return Object.fromEntries(Object.values(SIDES).map((name) => [name, insets]));
}

export function margin(insets: Insets, child: AnyChild): Margin {
  return new Margin(insets, child);
}
