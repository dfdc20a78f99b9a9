import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { register, subclass } from "girder-gtk/object";
import { describe, expect, it } from "vitest";
import { faultOf, load, ui, windowCount } from "./helpers.js";

const child = (type: string, inside = ""): string => `<child><object class="${type}">${inside}</object></child>`;

function define(name: string, inside: string, parent = "GtkBox", Base: typeof Gtk.Box = Gtk.Box): new () => Gtk.Box {
  const template = ui(`<template class="${name}" parent="${parent}">\n${inside}</template>`);
  class Defined extends subclass(Base, { template }) {}
  register(Defined);
  return Defined;
}

describe("register", () => {
  it.each([
    ["a missing handler", '<signal name="show" handler="on_show"/>', /^<xml>:3:30: .* has no method "on_show"/],
    ["a misspelt class", child("GtkLabl"), /^<xml>:3:.*Did you mean "GtkLabel"/],
    ["a misspelt property", child("GtkLabel", '<property name="lable"/>'), /^<xml>:3:.*Did you mean "label"/],
    ["an abstract class", child("GtkWidget"), /^<xml>:3:.*abstract/],
    ["a template that contains itself", child("Faulty"), /^<xml>:3:.*Faulty contains itself/],
  ])("refuses %s, and leaves the name free", (_, inside, message) => {
    expect(faultOf(() => define("Faulty", inside)).message).toMatch(message);
    expect(GObject.typeFromName("Faulty")).toBe(0n);
  });

  it("refuses a parent that does not match", () => {
    expect(faultOf(() => define("Wrong", "", "GtkButton")).message).toMatch(/^<xml>:2:.*GtkButton.*extends GtkBox/);
    expect(faultOf(() => define("Wrong", "", "GtkWidget")).message).toMatch(/GtkWidget.*extends GtkBox/);
  });

  it("refuses a base that is no widget, another name, and a file with no template", () => {
    expect(faultOf(() => define("Wrong", "", "GObject", GObject.Object as never)).message).toMatch(/not a widget/);
    const template = ui('<template class="Right"/>');
    const named = () => register(class extends subclass(Gtk.Box, { name: "Wrong", template }) {});
    expect(faultOf(named).message).toMatch(/"Right".*"Wrong"/);
    expect(faultOf(() => subclass(Gtk.Box, { template: ui("") })).message).toMatch(/no <template /);
  });

  it("refuses templates that contain each other", () => {
    define("Hen", child("Egg"));
    expect(faultOf(() => define("Egg", child("Hen"))).message).toMatch(/contains itself: Egg > Hen > Egg/);
  });
});

describe("the first instance", () => {
  it("fails until the classes that its template names are registered", () => {
    const Early = define("Early", child("Late"));
    expect(faultOf(() => new Early()).message).toMatch(/^<xml>:3:.*Unknown class "Late"/);
    expect(faultOf(() => load('<object class="Early"/>')).message).toMatch(/Unknown class "Late"/);
    const Late = define("Late", "");
    expect(new Early().getFirstChild()).toBeInstanceOf(Late);
  });

  it("fails for a template that contains a subclass of its class", () => {
    const Tree = define("Tree", child("Branch"));
    define("Branch", child("Twig"));
    register(class extends subclass(Tree as typeof Gtk.Box, { name: "Twig" }) {});
    expect(faultOf(() => new Tree()).message).toMatch(/contains itself: Tree > Branch > Twig/);
  });

  it.each([
    ["Marked", child("GtkLabel", '<attributes><attribute name="foreground" value="bleu"/></attributes>'), /bleu/],
    ["Coloured", child("GtkColorButton", '<property name="rgba">bleu</property>'), /bleu/],
  ])("fails at the line of what only GTK can judge, and leaves no window: %s", (name, inside, message) => {
    const Window = define(name, inside, "GtkWindow", Gtk.Window as never);
    const before = windowCount();
    for (const build of [() => new Window(), () => load(`<object class="${name}"/>`)]) {
      const error = faultOf(build);
      expect([error.line, windowCount()]).toEqual([3, before]);
      expect(error.message).toMatch(message);
    }
  });
});
