import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { GError, onHandlerError } from "girder-gtk/runtime";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { collectGarbage, ui } from "./helpers.js";

const { xml } = ui('<object class="GtkButton" id="button"><signal name="clicked" handler="on_click"/></object>');
const buttonOf = (builder: Gtk.Builder): Gtk.Button => builder.getObject("button") as Gtk.Button;

describe("Gtk.Builder", () => {
  it("calls the handlers given to connectSignals, after the builder has gone too", async () => {
    const on_click = vi.fn();
    const button = (() => {
      const builder = Gtk.Builder.newFromString(xml);
      builder.connectSignals({ on_click });
      return buttonOf(builder);
    })();
    await collectGarbage();
    button.emit("clicked");
    expect(on_click.mock.calls.map((args) => args[0] === button)).toEqual([true]);
  });

  it("calls the methods of its current object", () => {
    class Controller extends subclass(GObject.Object) {
      clicks = 0;
      on_click(): void {
        this.clicks++;
      }
    }
    const currentObject = new Controller();
    const builder = new Gtk.Builder({ currentObject });
    builder.addFromString(xml);
    buttonOf(builder).emit("clicked");
    expect(currentObject.clicks).toBe(1);
  });

  it("reports a handler that nobody supplied", () => {
    const errors: unknown[] = [];
    onTestFinished(onHandlerError((error) => errors.push(error)));
    buttonOf(Gtk.Builder.newFromString(xml)).emit("clicked");
    expect(errors.map(String)).toEqual([expect.stringMatching(/no handler is named "on_click".*connectSignals/)]);
  });

  it("makes full instances of the app's classes and templates", () => {
    const template = ui(`<template class="Badge" parent="GtkBox"><child><object class="GtkLabel" id="text">
      <property name="label" bind-source="Badge" bind-property="title"/></object></child></template>`);
    class Badge extends subclass(Gtk.Box, { template, properties: { title: { type: "string" } } }) {
      readonly #text = this.ui["text"] as Gtk.Label;
      get shown(): string {
        return this.#text.label;
      }
    }
    register(Badge);
    const file = ui('<object class="Badge" id="badge"><property name="title">New</property></object>');
    expect((Gtk.Builder.newFromString(file.xml).getObject("badge") as Badge).shown).toBe("New");
  });

  it("throws where GTK's constructors would end the process", () => {
    expect(() => Gtk.Builder.newFromString("<interface><nonsense/></interface>")).toThrow(GError);
    expect(() => Gtk.Builder.newFromFile("nowhere.ui")).toThrow(GError);
    expect(() => Gtk.Builder.newFromResource("/no/where.ui")).toThrow(GError);
  });
});
