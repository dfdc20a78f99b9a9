/* Makes small .ui files from the bindings: sound ones, and ones with the slips that people make. */
import type { ObjectTypeInfo } from "../../../src/markup/check/index.js";
import type { Catalogue, Property } from "./catalogue.js";

const IDS = ["a", "b", "c"];
const CHILD_TYPES = "start end center title titlebar label tab action overlay prefix suffix content top".split(" ");
const INTERNAL = "content_area action_area message_area headerbar selection entry dummy".split(" ");
const NUMBERS = ["-1", "0", "1", "2", "7", "300", "0.5", "-20"];
const TEXTS = ["", "a", "b", "two words", "_Save", "&lt;b&gt;", "/no/such", "no.such", "resource:///no/such", "%s%n"];
const MENU_ATTRIBUTES = "label action target icon verb-icon custom accel display-hint submenu-action".split(" ");
const COMMON = ["GtkLabel", "GtkButton", "GtkBox", "GtkEntry", "GtkPopover", "GtkWindow", "GtkStack"];

/** The tags that classes read themselves, each with the class that does. `@` stands for an id. */
const TAGS: readonly (readonly [type: string, xml: string])[] = [
  ["GtkWidget", '<layout><property name="column">1</property></layout>'],
  ["GtkWidget", '<accessibility><relation name="labelled-by">@</relation></accessibility>'],
  ["GtkWidget", '<accessibility><state name="checked">@</state><property name="level">@</property></accessibility>'],
  ["GtkWidget", '<style><class name=".a"/></style>'],
  ["GtkSizeGroup", '<widgets><widget name="@"/><widget name="@"/></widgets>'],
  ["GtkDialog", '<action-widgets><action-widget response="ok" default="true">@</action-widget></action-widgets>'],
  ["GtkInfoBar", '<action-widgets><action-widget response="1">@</action-widget></action-widgets>'],
  ["GtkCellLayout", '<attributes><attribute name="text">3</attribute></attributes>'],
  ["GtkCellLayout", '<cell-packing><property name="expand">1</property></cell-packing>'],
  ["GtkListStore", '<columns><column type="gint"/></columns><data><row><col id="0">1</col></row></data>'],
  ["GtkTreeStore", '<columns><column type="GObject"/></columns><data><row><col id="0">@</col></row></data>'],
  ["GtkStringList", "<items><item>x</item><item/></items>"],
  ["GtkComboBoxText", '<items><item id="a">x</item></items>'],
  ["GtkLabel", '<attributes><attribute name="scale" value="0"/></attributes>'],
  ["GtkScale", '<marks><mark value="9">x</mark></marks>'],
  ["GtkLevelBar", '<offsets><offset name="a" value="9"/></offsets>'],
  [
    "GtkConstraintLayout",
    '<constraints><constraint target="@" target-attribute="top" source="@" source-attribute="top"/></constraints>',
  ],
  ["AdwMessageDialog", '<responses><response id="a">A</response><response id="a">B</response></responses>'],
  ["AdwBreakpoint", '<condition>max-width: 9000px</condition><setter object="@" property="visible">true</setter>'],
];

export class FileMaker {
  readonly #catalogue: Catalogue;
  #state: number;

  constructor(catalogue: Catalogue, seed: number) {
    this.#catalogue = catalogue;
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** One to three objects, which hold, name and follow each other. */
  next(): string {
    const types = IDS.slice(0, 1 + this.#below(3)).map(() => this.#anyClass());
    if (this.#below(3) === 0) types.fill(types[0]!);
    return types.map((type, index) => this.#object(type, types, 0, IDS[index])).join("\n");
  }

  #below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % limit;
  }

  #pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.#below(items.length || 1)];
  }

  #anyClass(): ObjectTypeInfo {
    const { classes, widgets } = this.#catalogue;
    const ofGtk = classes.filter(({ name }) => /^(Gtk|Adw)/.test(name));
    const common = widgets.filter(({ name }) => COMMON.includes(name));
    return this.#pick(this.#pick([classes, ofGtk, ofGtk, ofGtk, widgets, widgets, widgets, common])!)!;
  }

  #object(type: ObjectTypeInfo, named: readonly ObjectTypeInfo[], depth: number, id?: string): string {
    const count = depth > 1 ? this.#below(2) : this.#below(3) + Number(named.length === 1 && depth === 0);
    const members = Array.from({ length: count }, () => this.#member(type, named, depth));
    return `<object class="${type.name}"${id ? ` id="${id}"` : ""}>${members.join("")}</object>`;
  }

  #member(type: ObjectTypeInfo, named: readonly ObjectTypeInfo[], depth: number): string {
    const all = this.#catalogue.propertiesOf(type).filter(({ writable }) => writable);
    const properties = this.#below(5) === 0 ? all : all.filter(({ isOwn }) => isOwn);
    const kind = this.#below(12);
    if (kind < 3 && depth < 3 && type.isA("GtkBuildable")) return this.#child(type, named, depth);
    if (kind === 3) {
      const xml = this.#pick(TAGS.filter(([owner]) => type.isA(owner)))?.[1] ?? "";
      return xml.replaceAll("@", () => IDS[this.#below(named.length)]!);
    }
    const holders = properties.filter((property) => this.#catalogue.holdsObject(property));
    const property = this.#pick(kind < 8 && holders.length > 0 ? holders : properties);
    if (!property) return "";
    if (kind === 7 || kind === 8) return this.#binding(property, named);
    return `<property name="${property.name}">${this.#value(property, named, depth)}</property>`;
  }

  #child(parent: ObjectTypeInfo, named: readonly ObjectTypeInfo[], depth: number): string {
    const relatives = this.#catalogue.classes.filter(
      ({ name }) => name.startsWith(parent.name) && name !== parent.name,
    );
    const type = (this.#below(3) === 0 && this.#pick(relatives)) || this.#anyClass();
    const attribute = [` type="${this.#pick(CHILD_TYPES)}"`, ` internal-child="${this.#pick(INTERNAL)}"`];
    return `<child${attribute[[0, 0, 0, 1][this.#below(10)] ?? -1] ?? ""}>${this.#object(type, named, depth + 1)}</child>`;
  }

  #binding(property: Property, named: readonly ObjectTypeInfo[]): string {
    const index = this.#below(named.length);
    const all = this.#catalogue.propertiesOf(named[index]!);
    const alike = all.filter(({ type }) => type === property.type);
    const from = this.#pick(alike.length > 0 && this.#below(6) > 0 ? alike : all)?.name ?? "none";
    const lookup = `<lookup name="${from}">${IDS[index]}</lookup>`;
    const form = this.#below(6);
    if (form < 2) return `<binding name="${property.name}">${lookup}</binding>`;
    if (form === 2) return `<binding name="${property.name}"><constant>${IDS[index]}</constant></binding>`;
    const flags = this.#pick(["sync-create", "sync-create|bidirectional", "sync-create|invert-boolean"]);
    return `<property name="${property.name}" bind-source="${IDS[index]}" bind-property="${from}" bind-flags="${flags}"/>`;
  }

  #menu(): string {
    const attribute = (): string => `<attribute name="${this.#pick(MENU_ATTRIBUTES)}">${this.#pick(TEXTS)}</attribute>`;
    const item = (): string => `<item>${attribute()}${attribute()}</item>`;
    const part = this.#pick(["section", "submenu"]);
    return `<menu id="menu${this.#below(1e6)}">${item()}<${part}>${attribute()}${item()}</${part}></menu>`;
  }

  #value(property: Property, named: readonly ObjectTypeInfo[], depth: number): string {
    const type = this.#catalogue.type(property.type);
    if (type?.kind === "enum" || type?.kind === "flags") return this.#pick(type.values)?.nick ?? "0";
    if (property.type === "gboolean") return this.#pick(["true", "true", "false"])!;
    if (property.type === "GType") return this.#pick(["GObject", "GtkAlign", "gint", "GtkLabel"])!;
    if (property.type === "GtkExpression") return '<lookup name="string" type="GtkStringObject"/>';
    if (!this.#catalogue.holdsObject(property)) {
      return this.#pick(/^g(u?int|u?long|float|double)/.test(property.type ?? "") ? NUMBERS : TEXTS)!;
    }
    const id = this.#pick(IDS.filter((_, index) => named[index]?.isA(property.type!)));
    if (property.type === "GMenuModel" && this.#below(2) === 0) return this.#menu();
    const inline = this.#pick(this.#catalogue.kindsOf(property.type));
    if (id && this.#below(2) === 0) return id;
    return inline && depth < 3 && this.#below(8) > 0 ? this.#object(inline, named, depth + 1) : this.#pick(TEXTS)!;
  }
}
