export * from "../reactive/index.js";

export { property, type PropertyWrapper } from "./bridge/property.js";
export type { Child } from "./core/adoption.js";
export { component, type ComponentOf, type WidgetProps } from "./core/any-widget.js";
export { Component } from "./core/component.js";
export { Container } from "./core/container.js";
export { defineComponent, type PropsOf } from "./core/define.js";
export type { Bindable, ComponentProps, Size } from "./core/props.js";
export { Widget } from "./core/widget.js";
export type { MouseButton } from "./input/pointer.js";
