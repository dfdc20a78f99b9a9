const oriented = (base: string): [string, string][] => [
  [`GtkH${base}`, `Use Gtk${base} with orientation "horizontal".`],
  [`GtkV${base}`, `Use Gtk${base} with orientation "vertical".`],
];

const all = (names: string, advice: string): [string, string][] => names.split(" ").map((name) => [name, advice]);

let table: ReadonlyMap<string, string> | undefined;

/** What replaces a class of GTK 2 or 3. */
export function legacyClassAdvice(name: string): string | undefined {
  return (table ??= new Map(rows())).get(name);
}

const rows = (): [string, string][] => [
  ...["Box", "Paned", "Scale", "Scrollbar", "Separator"].flatMap(oriented),
  ...all("GtkButtonBox GtkHButtonBox GtkVButtonBox", "Use GtkBox."),
  ...all("GtkTable", "Use GtkGrid."),
  ...all("GtkAlignment GtkMisc", "Set halign, valign and the margin properties on the child."),
  ...all("GtkArrow", 'Use GtkImage with an icon-name such as "pan-down-symbolic".'),
  ...all("GtkBin GtkContainer", "Use GtkBox, AdwBin, or GtkWidget with a layout manager."),
  ...all("GtkEventBox", "Every widget gets events: add an event controller such as GtkGestureClick to the child."),
  ...all("GtkLayout", "Use GtkFixed inside a GtkScrolledWindow."),
  ...all("GtkRadioButton", 'Use GtkCheckButton with its "group" property.'),
  ...all("GtkMenu GtkRecentChooserMenu", "Use GtkPopoverMenu with a <menu> model."),
  ...all("GtkMenuBar", "Use GtkPopoverMenuBar with a <menu> model."),
  ...all(
    "GtkMenuItem GtkImageMenuItem GtkCheckMenuItem GtkRadioMenuItem GtkTearoffMenuItem",
    "Use an <item> in a <menu> model, shown by a GtkPopoverMenu.",
  ),
  ...all("GtkSeparatorMenuItem", "Use a <section> in a <menu> model."),
  ...all("GtkToolbar GtkToolPalette GtkToolItemGroup GtkHandleBox", 'Use GtkBox with the style class "toolbar".'),
  ...all("GtkToolButton GtkToolItem", "Use GtkButton."),
  ...all("GtkToggleToolButton GtkRadioToolButton", "Use GtkToggleButton."),
  ...all("GtkMenuToolButton", "Use GtkMenuButton."),
  ...all("GtkSeparatorToolItem", "Use GtkSeparator."),
  ...all("GtkAccelGroup GtkAccelMap", "Use GtkShortcutController."),
  ...all("GtkAccelLabel", "Use GtkLabel or GtkShortcutLabel."),
  ...all(
    "GtkAction GtkToggleAction GtkRadioAction GtkRecentAction GtkActionGroup GtkUIManager",
    'Use GSimpleAction, the "action-name" property and <menu> models.',
  ),
  ...all("GtkFileChooserButton", "Use a GtkButton that opens a GtkFileChooserNative or GtkFileDialog."),
  ...all(
    "GtkFileSelection GtkRecentChooserDialog GtkRecentChooserWidget",
    "Use GtkFileChooserNative or GtkFileDialog.",
  ),
  ...all("GtkColorSelection GtkColorSelectionDialog GtkHSV", "Use GtkColorChooserDialog or GtkColorDialog."),
  ...all("GtkFontSelection GtkFontSelectionDialog", "Use GtkFontChooserDialog or GtkFontDialog."),
  ...all("GtkComboBoxEntry GtkCombo GtkOptionMenu", "Use GtkDropDown."),
  ...all("GtkCList GtkCTree GtkList", "Use GtkColumnView or GtkListView."),
  ...all("GtkIconFactory GtkIconSet", 'Stock items are gone: use a named icon, as in "icon-name".'),
  ...all("GtkStatusIcon", "Nothing replaces it directly: use GNotification."),
  ...all("GtkGestureMultiPress", "Use GtkGestureClick."),
  ...all("GtkOffscreenWindow", "Use GtkWidgetPaintable."),
  ...all("GtkPlug GtkSocket GtkHRuler GtkVRuler GtkCurve", "Nothing replaces it."),
  ...all("AtkObject", "Put <accessibility> with <property>, <relation> and <state> in the widget itself."),
];
