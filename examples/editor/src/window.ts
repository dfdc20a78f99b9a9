import { DataWrapper, openFiles } from "girder-gtk";
import { addActions } from "girder-gtk/app";
import Adw from "girder-gtk/gi/Adw";
import type Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import { _ } from "girder-gtk/i18n";
import { register, subclass } from "girder-gtk/object";
import { appInfo, settings } from "./app.js";
import { EditorDocument } from "./document.js";
import { mayClose, save, showFailure } from "./saving.js";
import { readText } from "./text-file.js";
import template from "./window.ui.js";

export class EditorWindow extends subclass(Adw.ApplicationWindow, { template }) {
  readonly #hasDocument = DataWrapper.of(false);
  #isAsking = false;

  constructor(properties: { application?: Adw.Application } = {}) {
    super(properties);
    this.setDefaultSize(...settings.get("window-size"));
    const enabled = this.#hasDocument;
    addActions(this, {
      new: { accelerator: ["<Control>t", "<Control>n"], activate: () => this.newDocument() },
      open: { accelerator: "<Control>o", activate: () => this.#chooseFiles() },
      save: { accelerator: "<Control>s", enabled, activate: () => save(this, this.current!) },
      "save-as": { accelerator: "<Control><Shift>s", enabled, activate: () => save(this, this.current!, true) },
      "close-tab": { accelerator: "<Control>w", enabled, activate: () => this.#close(this.current!) },
      wrap: { state: settings.wrapper("wrap") },
    });
    this.#showCurrent();
  }

  get documents(): EditorDocument[] {
    const { tabs } = this.ui;
    const children = Array.from({ length: tabs.nPages }, (_, index) => tabs.getNthPage(index).child);
    return children.filter((child) => child instanceof EditorDocument);
  }

  get current(): EditorDocument | undefined {
    const child = this.ui.tabs.selectedPage?.child;
    return child instanceof EditorDocument ? child : undefined;
  }

  newDocument(file: Gio.File | null = null, text = ""): void {
    const document = new EditorDocument(file, text);
    const page = this.ui.tabs.append(document);
    document.bindProperty("title", page, "title", GObject.BindingFlags.SYNC_CREATE);
    document.on("notify::title", () => this.#showCurrent());
    document.on("notify::folder", () => this.#showCurrent());
    this.#select(document);
  }

  /** Gives each file a tab, unless it has one. */
  async open(files: readonly Gio.File[]): Promise<void> {
    for (const file of files) {
      try {
        const text = await readText(file);
        const [known, before] = [this.documents.find((document) => document.file?.equal(file)), this.current];
        if (known) this.#select(known);
        else this.newDocument(file, text);
        if (before?.isBlank && !before.isModified) this.#close(before);
      } catch (error) {
        await showFailure(this, _("Could Not Open “{name}”", { name: file.getBasename() ?? "" }), error);
      }
    }
  }

  on_selection_changed(): void {
    this.#showCurrent();
  }

  on_close_page(tabs: Adw.TabView, page: Adw.TabPage): boolean {
    const document = page.child;
    if (!(document instanceof EditorDocument) || !document.isModified) return false;
    void mayClose(this, document).then((isConfirmed) => tabs.closePageFinish(page, isConfirmed));
    return true;
  }

  on_close_request(): boolean {
    settings.set("window-size", this.getDefaultSize());
    if (!this.documents.some((document) => document.isModified)) return false;
    if (!this.#isAsking) void this.#closeAfterAsking();
    return true;
  }

  async #closeAfterAsking(): Promise<void> {
    this.#isAsking = true;
    try {
      for (const document of this.documents.filter(({ isModified }) => isModified)) {
        this.#select(document);
        if (!(await mayClose(this, document))) return;
      }
      this.destroy();
    } finally {
      this.#isAsking = false;
    }
  }

  async #chooseFiles(): Promise<void> {
    await this.open((await openFiles(this, { title: _("Open") })) ?? []);
  }

  #select(document: EditorDocument): void {
    this.ui.tabs.setSelectedPage(this.ui.tabs.getPage(document));
    document.ui.view.grabFocus();
  }

  #close(document: EditorDocument): void {
    this.ui.tabs.closePage(this.ui.tabs.getPage(document));
  }

  #showCurrent(): void {
    const { pages, tabs, empty_page, window_title } = this.ui;
    const { current } = this;
    this.#hasDocument.set(current !== undefined);
    pages.visibleChild = current ? tabs : empty_page;
    this.title = window_title.title = current?.title ?? appInfo.name;
    window_title.subtitle = current?.folder ?? "";
  }
}
register(EditorWindow);
