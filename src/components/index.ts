export * from "../reactive/index.js";

export { property, type PropertyWrapper } from "./bridge/property.js";
export type { AnyChild, Child } from "./core/adoption.js";
export { component, type ComponentOf, type WidgetProps } from "./core/any-widget.js";
export { Component } from "./core/component.js";
export { Container } from "./core/container.js";
export { defineComponent, type PropsOf } from "./core/define.js";
export type { Bindable, ComponentProps, Size } from "./core/props.js";
export { Widget } from "./core/widget.js";
export type { DropKind, Dropped } from "./input/drag-and-drop.js";
export type { MouseButton } from "./input/pointer.js";

export { Button, button, type ButtonProps } from "./controls/button.js";
export { CheckBox, checkBox } from "./controls/check-box.js";
export { Dropdown, dropdown, type DropdownProps } from "./controls/dropdown.js";
export { Image, image, type ImageScaling } from "./controls/image.js";
export { Label, label, type TextAlign } from "./controls/label.js";
export { ProgressBar, Spinner, progressBar, spinner } from "./controls/progress.js";
export { Slider, slider } from "./controls/slider.js";
export { TextArea, textArea } from "./controls/text-area.js";
export { TextField, textField, type TextFieldProps } from "./controls/text-field.js";
export type { ImageSource } from "./controls/texture.js";
export { Toggle, toggle } from "./controls/toggle.js";

export { Alignment, alignment } from "./containers/alignment.js";
export { Column, Row, column, row } from "./containers/box.js";
export { expanded, spacing } from "./containers/expanded.js";
export { Grid, grid } from "./containers/grid.js";
export { Margin, margin, type Insets } from "./containers/margin.js";
export { Navigation, NavigationSidebar, navigation, navigationSidebar } from "./containers/navigation.js";
export type { NavigationProps, Route, RouteParams } from "./containers/navigation.js";
export { Scrollable, scrollable } from "./containers/scrollable.js";
export { Stack, stack } from "./containers/stack.js";
export { StatusPage, statusPage } from "./containers/status-page.js";
export { Tab, Tabs, tab, tabs } from "./containers/tabs.js";
export type { Track } from "./layout/tracks.js";

export * from "./custom/index.js";
export * from "./dialogs/index.js";
export * from "./drawing/index.js";
export * from "./forms/index.js";
export * from "./lists/index.js";
export * from "./structure/index.js";

export { ContextMenu, contextMenu } from "./menus/context-menu.js";
export { Menu, MenuItem, MenuSeparator, menu, menuItem, menuSeparator } from "./menus/entries.js";
export type { MenuEntry, MenuItemProps, MenuProps } from "./menus/entries.js";
export { MenuBar, menuBar } from "./menus/menu-bar.js";
export { MenuButton, menuButton } from "./menus/menu-button.js";

export { runEventLoop, stepEventLoop } from "./window/event-loop.js";
export { HeaderBar, headerBar, type HeaderBarProps } from "./window/header-bar.js";
export { Timer } from "./window/timer.js";
export { Window, type WindowProps } from "./window/window.js";
