/* Ordinary ways to fill a window. Each hands `use` to something inside, and `use` refers to the window. */
import Adw from "girder-gtk/gi/Adw";
import Gdk from "girder-gtk/gi/Gdk";
import Gio from "girder-gtk/gi/Gio";
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "girder-gtk/object";
import { loadUi } from "girder-gtk/ui";
import { hasNewerLibraries, newer } from "./support.js";

export type Use = () => undefined;
export type Content = (use: Use) => Gtk.Widget;

class Task extends subclass(GObject.Object, { name: "LifetimeTask", properties: { title: { type: "string" } } }) {
  use: Use | undefined;
}
class Card extends subclass(Gtk.Box, { name: "LifetimeCard" }) {
  use: Use | undefined;
}
class Flow extends subclass(Gtk.LayoutManager, { name: "LifetimeFlow" }) {
  use: Use | undefined;
  override virtual_measure(): [number, number, number, number] {
    return [10, 10, -1, -1];
  }
  override virtual_allocate(): void {}
}
class ByTitle extends subclass(Gtk.Sorter, { name: "LifetimeByTitle" }) {
  use: Use | undefined;
  override virtual_compare(): Gtk.Ordering {
    return Gtk.Ordering.EQUAL;
  }
}
class Shelf extends subclass(GObject.Object, { name: "LifetimeShelf", implements: [Gio.ListModel] }) {
  readonly #items: Gio.ListStore;
  constructor(use: Use) {
    super();
    this.#items = tasks(use).on("items-changed", (...change) => this.itemsChanged(...change));
  }
  override virtual_getItemType(): bigint {
    return this.#items.getItemType();
  }
  override virtual_getNItems(): number {
    return this.#items.getNItems();
  }
  override virtual_getItem(position: number): GObject.Object | null {
    return this.#items.getItem(position);
  }
}
const templateXml = `<interface><template class="LifetimeForm" parent="GtkBox">
  <child><object class="GtkTextView" id="view"><property name="buffer">buffer</property></object></child>
  <child><object class="GtkButton" id="save"><signal name="clicked" handler="onSave"/></object></child>
  </template><object class="GtkTextBuffer" id="buffer"/></interface>`;
class Form extends subclass(Gtk.Box, { template: { xml: templateXml } }) {
  onSave(): void {}
}

const button = (use: Use) => new Gtk.Button({ label: "Go" }).on("clicked", use);
const adjustment = (use: Use) => new Gtk.Adjustment({ upper: 9 }).on("value-changed", use);
const sorter = (use: Use) => Gtk.CustomSorter.new(() => (use(), 0));
const filter = (use: Use) => Gtk.CustomFilter.new(() => (use(), true));
const scrolled = (child: Gtk.Widget) => new Gtk.ScrolledWindow({ child, minContentHeight: 100 });
const plainList = (model: Gio.ListModel) =>
  scrolled(new Gtk.ListView({ model: new Gtk.SingleSelection({ model }), factory: factory(() => {}) }));

function having<Made>(made: Made, change: (made: Made) => unknown): Made {
  change(made);
  return made;
}

function box(...children: Gtk.Widget[]): Gtk.Box {
  return having(new Gtk.Box(), (made) => children.forEach((child) => made.append(child)));
}

function tasks(use?: Use): Gio.ListStore {
  const store = Gio.ListStore.new(Task);
  for (const title of ["a", "b", "c"]) store.append(Object.assign(new Task({ title }), { use }));
  return use ? store.on("items-changed", use) : store;
}

function factory(use: () => void): Gtk.SignalListItemFactory {
  return new Gtk.SignalListItemFactory()
    .on("setup", (item) => void ((item as Gtk.ListItem).child = box(new Gtk.Button().on("clicked", use))))
    .on("bind", use);
}

function table(use: Use, sorts: boolean): Gtk.Widget {
  const view = new Gtk.ColumnView();
  const columns = ["A", "B"].map(
    (title) => new Gtk.ColumnViewColumn({ title, factory: factory(use), sorter: sorter(use) }),
  );
  for (const column of columns) view.appendColumn(column);
  const model = new Gtk.SortListModel({ model: tasks(use), sorter: view.sorter });
  view.model = new Gtk.SingleSelection({ model }).on("selection-changed", use);
  if (sorts) view.sortByColumn(columns[0]!, Gtk.SortType.DESCENDING);
  return scrolled(view.on("activate", use));
}

function stack(use: Use): Gtk.Stack {
  return having(new Gtk.Stack(), (made) => {
    for (const name of ["a", "b"]) made.addTitled(button(use), name, name).on("notify::title", use);
  });
}

function viewStack(use: Use): Adw.ViewStack {
  return having(new Adw.ViewStack(), (made) => ["a", "b"].map((name) => made.addTitled(button(use), name, name)));
}

function treeView(use: Use): Gtk.Widget {
  const store = Gtk.ListStore.new([GObject.typeFromName("gchararray")]).on("row-changed", use);
  store.append();
  const model = new Gtk.TreeModelFilter({ childModel: store });
  model.setVisibleFunc(() => (use(), true));
  const [view, column] = [new Gtk.TreeView({ model }), new Gtk.TreeViewColumn().on("clicked", use)];
  const cell = new Gtk.CellRendererText().on("edited", use);
  column.packStart(cell, true);
  column.setCellDataFunc(cell, use);
  view.appendColumn(column);
  view.getSelection().on("changed", use);
  return scrolled(view);
}

export const GTK_CONTENTS: Record<string, Content> = {
  "a button": (use) => new Gtk.Frame({ child: button(use) }),
  "a child's field": (use) => box(Object.assign(new Card(), { use })),
  "a controller": (use) =>
    having(new Gtk.Label(), (made) => made.addController(new Gtk.GestureClick().on("pressed", use))),
  "a drop target": (use) =>
    having(new Gtk.Label(), (made) =>
      made.addController(Gtk.DropTarget.new(Gio.File, Gdk.DragAction.COPY).on("leave", use)),
    ),
  "a draw function": (use) => having(new Gtk.DrawingArea(), (made) => made.setDrawFunc(use)),
  "a tick callback": (use) => having(new Gtk.Label(), (made) => made.addTickCallback(() => (use(), true))),
  "a text buffer, a tag and a mark": (use) =>
    having(scrolled(new Gtk.TextView()), ({ child }) => {
      const { buffer } = child as Gtk.TextView;
      buffer.on("changed", use).tagTable.add(new Gtk.TextTag().on("notify", use));
      buffer.createMark("here", buffer.getStartIter(), true).on("notify", use);
    }),
  "a widget in a text": (use) =>
    having(new Gtk.TextView(), (made) =>
      made.addChildAtAnchor(button(use), made.buffer.createChildAnchor(made.buffer.getStartIter())),
    ),
  "a text's overlay and gutter": (use) =>
    having(new Gtk.TextView(), (made) => [
      made.addOverlay(button(use), 0, 0),
      made.setGutter(Gtk.TextWindowType.LEFT, button(use)),
    ]),
  "an entry's buffer": (use) => having(new Gtk.Entry(), (made) => made.buffer.on("inserted-text", use)),
  "a search bar": (use) => new Gtk.SearchBar({ child: new Gtk.SearchEntry().on("search-changed", use) }),
  "a shared adjustment": (use) =>
    having(box(), (made) => {
      const shared = adjustment(use);
      for (const Class of [Gtk.SpinButton, Gtk.Scale, Gtk.Scrollbar]) made.append(new Class({ adjustment: shared }));
    }),
  "a scroll position": (use) => having(scrolled(box(button(use))), (made) => made.vadjustment.on("value-changed", use)),
  "a list box's scroll position": (use) =>
    having(scrolled(new Gtk.ListBox()), (made) => made.vadjustment.on("value-changed", use)),
  "a list view's scroll position": (use) => having(plainList(tasks()), (made) => made.vadjustment.on("changed", use)),
  "a list box's rows and headers": (use) =>
    having(new Gtk.ListBox(), (made) => {
      made.setHeaderFunc((row) => row.getHeader() ?? row.setHeader(button(use)));
      made.setFilterFunc(() => (use(), true));
      made.setPlaceholder(button(use));
      made.append(button(use));
    }),
  "a bound list box": (use) => having(new Gtk.ListBox(), (made) => made.bindModel(tasks(use), () => button(use))),
  "a bound flow box": (use) => having(new Gtk.FlowBox(), (made) => made.bindModel(tasks(use), () => button(use))),
  "a list view's rows": (use) =>
    scrolled(new Gtk.ListView({ model: new Gtk.SingleSelection({ model: tasks(use) }), factory: factory(use) })),
  "a grid view's rows": (use) =>
    scrolled(new Gtk.GridView({ model: new Gtk.MultiSelection({ model: tasks(use) }), factory: factory(use) })),
  "a table": (use) => table(use, false),
  "a sorted table": (use) => table(use, true),
  "a filter": (use) => plainList(new Gtk.FilterListModel({ model: tasks(use), filter: filter(use) })),
  "several filters": (use) =>
    plainList(
      new Gtk.FilterListModel({
        model: tasks(),
        filter: having(new Gtk.EveryFilter(), (made) => made.append(filter(use))),
      }),
    ),
  "a sorter": (use) => plainList(new Gtk.SortListModel({ model: tasks(use), sorter: sorter(use) })),
  "a sorter's subclass": (use) =>
    plainList(new Gtk.SortListModel({ model: tasks(), sorter: Object.assign(new ByTitle(), { use }) })),
  "a sorter behind a filter": (use) =>
    plainList(
      new Gtk.SortListModel({
        model: new Gtk.FilterListModel({ model: tasks(use), filter: filter(use) }),
        sorter: sorter(use),
      }),
    ),
  "a model's subclass": (use) => plainList(new Shelf(use)),
  "a combo box": (use) =>
    having(new Gtk.ComboBoxText(), (made) => made.on("changed", use).model!.on("row-deleted", use)),
  "several sorters": (use) =>
    plainList(
      new Gtk.SortListModel({
        model: tasks(),
        sorter: having(new Gtk.MultiSorter(), (made) => made.append(sorter(use))),
      }),
    ),
  "an expression": (use) => {
    const title = () => Gtk.ClosureExpression.new(GObject.typeFromName("gchararray"), () => (use(), "a"), null);
    const model = new Gtk.FilterListModel({ model: tasks(), filter: Gtk.StringFilter.new(title()) });
    return plainList(new Gtk.SortListModel({ model, sorter: Gtk.StringSorter.new(title()) }));
  },
  "a map model": (use) => plainList(Gtk.MapListModel.new(tasks(), (item) => (use(), item))),
  "a tree model": (use) => plainList(Gtk.TreeListModel.new(tasks(), false, true, () => (use(), null))),
  "a drop-down": (use) => new Gtk.DropDown({ model: tasks().on("items-changed", use), factory: factory(use) }),
  "a drop-down of strings": (use) => Gtk.DropDown.newFromStrings(["a", "b"]).on("notify::selected", use),
  "a tree view": treeView,
  "an action group": (use) =>
    having(new Gtk.Label(), (made) => {
      const group = new Gio.SimpleActionGroup();
      group.addAction(new Gio.SimpleAction({ name: "go" }).on("activate", use));
      made.insertActionGroup("mine", group);
    }),
  "a property's action": (use) =>
    having(box(button(use)), (made) => {
      const group = new Gio.SimpleActionGroup();
      group.addAction(Gio.PropertyAction.new("show", made.getFirstChild()!, "visible"));
      made.insertActionGroup("mine", group);
    }),
  "an input method": (use) =>
    having(new Gtk.Label(), (made) => {
      const keys = new Gtk.EventControllerKey();
      keys.setImContext(new Gtk.IMContextSimple().on("commit", use));
      made.addController(keys);
    }),
  "a shortcut": (use) =>
    having(new Gtk.Label(), (made) => {
      const controller = new Gtk.ShortcutController({ scope: Gtk.ShortcutScope.GLOBAL });
      const action = Gtk.CallbackAction.new(() => (use(), true));
      controller.addShortcut(new Gtk.Shortcut({ trigger: Gtk.ShortcutTrigger.parseString("<Control>g"), action }));
      made.addController(controller);
    }),
  "a layout manager": (use) => new Gtk.Box({ layoutManager: Object.assign(new Flow(), { use }) }),
  "a grid's layout child": (use) =>
    having(new Gtk.Grid(), (made) => {
      const child = button(use);
      made.attach(child, 0, 0, 1, 1);
      made.layoutManager!.getLayoutChild(child).on("notify", use);
    }),
  "a stack and its switchers": (use) =>
    having(box(), (made) => {
      const shown = stack(use);
      shown.pages.on("selection-changed", use);
      for (const child of [new Gtk.StackSwitcher({ stack: shown }), new Gtk.StackSidebar({ stack: shown }), shown])
        made.append(child);
    }),
  "a notebook": (use) =>
    having(new Gtk.Notebook(), (made) => [1, 2].map(() => made.appendPage(button(use), button(use)))),
  "a header bar": (use) =>
    having(new Gtk.HeaderBar({ titleWidget: button(use) }), (made) => [
      made.packStart(button(use)),
      made.packEnd(button(use)),
    ]),
  "a centre box": (use) =>
    having(new Gtk.CenterBox(), (made) => {
      made.setStartWidget(button(use));
      made.setCenterWidget(button(use));
      made.setEndWidget(button(use));
    }),
  "panes, an overlay and a revealer": (use) =>
    new Gtk.Paned({
      startChild: having(new Gtk.Overlay({ child: button(use) }), (made) => made.addOverlay(button(use))),
      endChild: new Gtk.Revealer({ child: button(use) }),
    }),
  expanders: (use) => box(...[true, false].map((expanded) => new Gtk.Expander({ expanded, child: button(use) }))),
  "a menu button's popover": (use) => new Gtk.MenuButton({ popover: new Gtk.Popover({ child: button(use) }) }),
  "a popover with a parent": (use) =>
    having(new Gtk.TextView(), (made) => new Gtk.Popover({ child: button(use) }).setParent(made)),
  "a paintable": (use) => new Gtk.Picture({ paintable: new Gtk.WidgetPaintable().on("invalidate-size", use) }),
  "a binding's transform": (use) =>
    having(box(new Gtk.Entry(), new Gtk.Label()), (made) =>
      made.getFirstChild()!.bindPropertyFull("text", made.getLastChild()!, "label", 0, () => (use(), [true, ""]), null),
    ),
  "a template": (use) =>
    having(new Form(), ({ ui }) => [
      (ui["buffer"] as Gtk.TextBuffer).on("changed", use),
      (ui["save"] as Gtk.Button).on("clicked", use),
    ]),
  "a .ui file": (use) => {
    const xml = `<interface><object class="GtkAdjustment" id="level"><signal name="changed" handler="use"/></object>
      <object class="GtkBox" id="box"><child><object class="GtkScale"><property name="adjustment">level</property></object></child>
      <child><object class="GtkButton" id="go"><signal name="clicked" handler="use"/></object></child></object></interface>`;
    const ui = loadUi({ xml }, { handlers: { use } });
    (ui["go"] as Gtk.Button).on("clicked", () => void ui["level"]);
    return ui["box"] as Gtk.Box;
  },
};

export const ADW_CONTENTS: Record<string, Content> = {
  "libadwaita's header bar": (use) =>
    having(new Adw.HeaderBar({ titleWidget: button(use) }), (made) => made.packEnd(button(use))),
  "preference rows": (use) =>
    having(new Adw.PreferencesPage(), (page) => {
      const [group, row, expander] = [new Adw.PreferencesGroup(), new Adw.ActionRow(), new Adw.ExpanderRow()];
      const suffix = button(use);
      row.addSuffix(suffix);
      row.activatableWidget = suffix;
      expander.addRow(new Adw.EntryRow().on("apply", use));
      for (const child of [row, expander, new Adw.PasswordEntryRow().on("changed", use)]) group.add(child);
      page.add(group);
    }),
  "a combo row": (use) =>
    having(new Gtk.ListBox(), (made) =>
      made.append(new Adw.ComboRow({ model: tasks().on("items-changed", use), factory: factory(use) })),
    ),
  "a view stack and its switchers": (use) =>
    having(box(), (made) => {
      const shown = viewStack(use);
      for (const child of [new Adw.ViewSwitcher({ stack: shown }), new Adw.ViewSwitcherBar({ stack: shown }), shown])
        made.append(child);
    }),
  tabs: (use) =>
    having(box(), (made) => {
      const view = new Adw.TabView().on("page-attached", use);
      for (const child of [new Adw.TabBar({ view }), view]) made.append(child);
      for (let i = 0; i < 2; i++) view.append(button(use)).on("notify::title", use);
    }),
  "a leaflet": (use) => having(new Adw.Leaflet(), (made) => made.append(button(use))),
  "a flap": (use) => new Adw.Flap({ content: button(use), flap: button(use) }),
  "a carousel": (use) =>
    having(box(), (made) => {
      const carousel = having(new Adw.Carousel(), (one) => one.append(button(use)));
      for (const child of [carousel, new Adw.CarouselIndicatorDots({ carousel })]) made.append(child);
    }),
  "a status page in a clamp": (use) => new Adw.Clamp({ child: new Adw.StatusPage({ child: button(use) }) }),
  "a toast": (use) =>
    having(new Adw.ToastOverlay({ child: button(use) }), (made) =>
      made.addToast(new Adw.Toast({ title: "a", timeout: 0 }).on("dismissed", use)),
    ),
  "an animation": (use) =>
    having(new Card(), (widget) => {
      const animation = new Adw.TimedAnimation({ widget, duration: 5, target: Adw.CallbackAnimationTarget.new(use) });
      widget.on("map", () => animation.on("done", use).play());
    }),
};

export const NEWER_CONTENTS: Record<string, Content> = !hasNewerLibraries
  ? {}
  : {
      "a toolbar view": (use) =>
        having(newer("ToolbarView", { content: button(use) }), (made) => made.addTopBar(button(use))),
      "a navigation view": (use) =>
        having(newer("NavigationView"), (made) => {
          const page = () => newer("NavigationPage", { title: "a", child: box(button(use), new Adw.HeaderBar()) });
          made.add(page());
          made.add(page());
          made.push(page());
        }),
      "a navigation split view": (use) => {
        const page = () => newer("NavigationPage", { title: "a", child: button(use) });
        return box(
          ...[true, false].map((collapsed) =>
            newer("NavigationSplitView", { collapsed, sidebar: page(), content: page() }),
          ),
        );
      },
      "an overlay split view": (use) => newer("OverlaySplitView", { sidebar: button(use), content: button(use) }),
      "a breakpoint": (use) =>
        having(newer("BreakpointBin", { widthRequest: 99, heightRequest: 99, child: button(use) }), (made) => {
          const condition = Reflect.get(Adw, "BreakpointCondition").parse("max-width: 500px");
          const breakpoint = newer("Breakpoint", { condition }).on("apply", use);
          made.addBreakpoint(breakpoint);
        }),
      "a bottom sheet": (use) => newer("BottomSheet", { content: button(use), sheet: button(use) }),
      "newer rows": (use) =>
        having(new Gtk.ListBox(), (made) => {
          made.append(newer("SpinRow", { adjustment: adjustment(use) }));
          made.append(newer("SwitchRow").on("notify::active", use));
          made.append(newer("ButtonRow").on("activated", use));
        }),
      "a toggle group": (use) =>
        having(newer("ToggleGroup"), (made) => made.add(newer("Toggle", { child: button(use) }).on("notify", use))),
      "an inline switcher": (use) =>
        having(box(), (made) => {
          const shown = viewStack(use);
          for (const child of [newer("InlineViewSwitcher", { stack: shown }), shown]) made.append(child);
        }),
      "a tab overview": (use) => {
        const view = having(new Adw.TabView(), (made) => made.append(button(use)));
        return newer("TabOverview", { view, child: box(newer("TabButton", { view }), view) });
      },
      "a wrap box and a banner": (use) =>
        having(newer("WrapBox"), (made) => made.append(newer("Banner").on("button-clicked", use))),
      "section headers": (use) =>
        having(plainList(new Gtk.SortListModel({ model: tasks(), sorter: sorter(use) })), ({ child }) => {
          (((child as Gtk.ListView).model as Gtk.SingleSelection).model as GObject.Object).setProperty(
            "section-sorter" as never,
            sorter(use) as never,
          );
          child!.setProperty("header-factory" as never, factory(use) as never);
        }),
    };
