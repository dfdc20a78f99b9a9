import type { Component } from "../core/component.js";
import type { Container } from "../core/container.js";

/** For the `accept` of a container that holds one child. */
export function acceptOne(container: Container, added: readonly Component[]): void {
  if (container.children.length + added.length <= 1) return;
  const { name } = container.constructor;
  throw new Error(`${name}.add: a ${name} holds one child. Put several in a row or a column`);
}
