// What a step's source text can use, and what is done to its objects before and after it.

const TEXT = "héllo wörld\nsecond line\n";
const MAX_DRAWN_SIZE = 2000;

/** Nothing is freed, so that no step is blamed for what an earlier one left behind. */
const kept = [];
export const keep = (value) => (kept.push(value), value);
const firstChildren = new WeakMap();

export function makeHelpers({ Adw, Gdk, Gio, GLib, GObject, Gtk }) {
  const modelOf = (self) =>
    self instanceof Gtk.TreeModel ? self : (self?.getModel?.() ?? self?.getTreeView?.()?.model);
  const helpers = {
    keep,
    selfIf: (self, cls) => (self instanceof cls ? self : undefined),
    childOf: (self) => firstChildren.get(self ?? kept),
    tabOf: (self) => (self instanceof Adw.TabView ? self.getNthPage(0) : undefined),
    taken: () => keep(new Gtk.Button({ label: "a" })).child,
    strings: () => Gtk.StringList.new(["a", "b"]),
    texture: () => Gdk.MemoryTexture.new(2, 2, Gdk.MemoryFormat.R8G8B8A8, GLib.Bytes.new(new Uint8Array(16)), 8),
    layout: () => keep(new Gtk.Label().createPangoLayout(TEXT)),
    outdated: (layout, take) => [take(layout), layout.setText("a", -1)][0],
    value: (type) => [new GObject.Value()].map((value) => (value.init(type), value))[0],
    finished: () => [new Gtk.Snapshot()].map((snapshot) => (snapshot.toNode(), snapshot))[0],
    menu: () => [new Gio.Menu()].map((menu) => (menu.append("a", "app.a"), menu))[0],
    gridCell() {
      const [grid, label] = [keep(new Gtk.Grid()), new Gtk.Label()];
      grid.attach(label, 0, 0, 1, 1);
      return grid.layoutManager.getLayoutChild(label);
    },
    buffer(self) {
      if (self instanceof Gtk.TextBuffer) return self;
      return self instanceof Gtk.TextView ? self.buffer : keep(new Gtk.TextBuffer({ text: TEXT }));
    },
    place: (self, offset) =>
      (self instanceof Gtk.TextIter ? self.getBuffer() : helpers.buffer(self)).getIterAtOffset(offset),
    stalePlace: (self) => [helpers.buffer(self)].map((buffer) => [buffer.getEndIter(), (buffer.text = "a")][0])[0],
    noPlace: () => helpers.place(null, 0).forwardSearch("zz", 0, null)[1],
    table(Store) {
      const store = keep(Store.new([GObject.TYPE_STRING]));
      for (let count = 0; count < 3; count++) store.append(null);
      return store;
    },
    row: (self) => (modelOf(self) ?? helpers.table(Gtk.ListStore)).getIterFirst()[1],
    removedRow(self) {
      const store = modelOf(self)?.remove ? modelOf(self) : helpers.table(Gtk.ListStore);
      const row = store.append(null);
      store.remove(row.copy());
      return row;
    },
  };
  return helpers;
}

/** Gives a receiver a little content, in the ordinary way. */
export function fill(self, { Adw, Gio, Gtk }, helpers) {
  const is = (...classes) => classes.some((cls) => cls && self instanceof cls);
  const child = () => firstChildren.set(self, new Gtk.Label({ label: "a" })).get(self);
  if (is(Gtk.TextView)) self.buffer.text = TEXT;
  else if (is(Gtk.Editable, Gtk.EntryBuffer)) self.text = "héllo";
  else if (is(Gtk.Label)) self.label = "héllo";
  else if (is(Gtk.StringList)) self.append("a");
  else if (is(Gio.ListStore)) self.append(Gtk.StringObject.new("a"));
  else if (is(Gtk.Notebook, Gtk.Assistant)) self.appendPage(child(), null);
  else if (is(Gtk.MenuButton, Adw.SplitButton, Gtk.PopoverMenu, Gtk.PopoverMenuBar)) self.menuModel = helpers.menu();
  else if (is(Gtk.ComboBoxText)) self.appendText("a");
  else if (is(Gtk.Stack)) self.addChild(child());
  else if (is(Gtk.Grid)) self.attach(child(), 0, 0, 1, 1);
  else if (is(Gtk.Fixed)) self.put(child(), 0, 0);
  else if (is(Gtk.HeaderBar, Adw.HeaderBar, Gtk.ActionBar)) self.packStart(child());
  else if (is(Adw.ViewStack, Adw.Squeezer, Adw.PreferencesGroup)) self.add(child());
  else if (is(Gtk.Box, Gtk.ListBox, Gtk.FlowBox, Adw.Carousel, Adw.TabView, Adw.Leaflet, Adw.WrapBox))
    self.append(child());
  else if (is(Gtk.Frame, Gtk.Overlay, Gtk.ScrolledWindow, Adw.Bin)) self.child = child();
  else if (is(Gtk.TreeView, Gtk.IconView, Gtk.ComboBox)) self.model = helpers.table(Gtk.ListStore);
  else if (is(Gtk.ListView, Gtk.GridView, Gtk.ColumnView)) self.model = Gtk.SingleSelection.new(helpers.strings());
  else if (
    is(Gtk.DropDown, Adw.ComboRow, Gtk.SelectionModel, Gtk.FilterListModel, Gtk.SortListModel, Gtk.SliceListModel)
  )
    self.model = helpers.strings();
}

/** An open window in which widgets are laid out and drawn at once, without waiting for a frame. */
export function makeStage({ Gtk }) {
  let box;
  function draw(widget) {
    if (!box || widget.getParent() !== box || widget instanceof Gtk.Native || !widget.visible) return;
    const fit = ([least]) => (least > MAX_DRAWN_SIZE ? undefined : Math.max(least, 200));
    const width = fit(widget.measure(Gtk.Orientation.HORIZONTAL, -1));
    const height = width && fit(widget.measure(Gtk.Orientation.VERTICAL, width));
    if (!height) return;
    widget.allocate(width, height, -1, null);
    box.snapshotChild(widget, new Gtk.Snapshot());
  }
  return {
    draw,
    show(widget) {
      if (widget instanceof Gtk.Window) return widget.present();
      if (!box) new Gtk.Window({ child: (box = new Gtk.Box()), defaultWidth: 400, defaultHeight: 400 }).present();
      box.append(widget);
      draw(widget);
    },
    clear() {
      for (let child; (child = box?.getFirstChild());) box.remove(keep(child));
      for (const window of Gtk.Window.listToplevels()) if (window.visible && window !== box?.getRoot()) window.hide();
    },
  };
}
