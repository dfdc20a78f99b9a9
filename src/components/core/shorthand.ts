// The short ways to call a factory.
import { isWrapper } from "../../reactive/internal.js";
import type { AnyChild } from "./adoption.js";
import type { Bindable } from "./props.js";

/** What a container's factory takes: the properties may be left out. */
export type WithChildren<Props> = [children: readonly AnyChild[]] | [props?: Props, children?: readonly AnyChild[]];

export function splitChildren<Props extends object>(
  args: WithChildren<Props>,
): [props: Props | undefined, children: readonly AnyChild[] | undefined] {
  const [first, second] = args;
  return Array.isArray(first) && second === undefined ? [undefined, first] : [first as Props | undefined, second];
}

/** Whether the first argument is the component's text, and not its properties. */
export function isText(first: unknown): first is Bindable<string> {
  return typeof first === "string" || isWrapper(first);
}
