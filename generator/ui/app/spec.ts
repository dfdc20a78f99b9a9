import type * as Morph from "ts-morph";
import type { PropertyInfo } from "../../../src/markup/check/index.js";
import { dashed } from "../../../src/runtime/names.js";
import type { SignalEntry } from "../types/entry.js";
import { morph, type Modules } from "./modules.js";

/** The GTypes of the type names that a spec may use. */
const TYPES: ReadonlyMap<string, string> = new Map([
  ["boolean", "gboolean"],
  ["int", "gint"],
  ["uint", "guint"],
  ["int64", "gint64"],
  ["double", "gdouble"],
  ["string", "gchararray"],
  ["strv", "GStrv"],
]);

type Fields = ReadonlyMap<string, Morph.Node>;

/** Reads the second argument of `subclass()`, as far as it is written out. */
export class Spec {
  /** Some part is computed, so the class may have more than was read. */
  incomplete = false;
  readonly #modules: Modules;
  readonly #typeNameOf: (node: Morph.Node) => string | undefined;
  readonly #fields: Fields;

  constructor(node: Morph.Node | undefined, modules: Modules, typeNameOf: (node: Morph.Node) => string | undefined) {
    this.#modules = modules;
    this.#typeNameOf = typeNameOf;
    this.#fields = this.#fieldsOf(node);
  }

  get name(): string | undefined {
    return this.#string(this.#fields.get("name"));
  }

  get template(): Morph.Node | undefined {
    return this.#fields.get("template");
  }

  properties(): Map<string, PropertyInfo> {
    return this.#members("properties", (fields) => {
      const node = fields.get("type");
      const word = this.#string(node);
      const written = (key: string): string | undefined => this.#resolve(fields.get(key))?.getText();
      const [min, max] = [Number(written("min")), Number(written("max"))];
      return {
        type: node && this.#type(node),
        readable: true,
        writable: written("readOnly") !== "true",
        constructOnly: written("constructOnly") === "true",
        nonNull: word !== undefined && written("default") !== "null",
        range: [Number.isNaN(min) ? -Infinity : min, Number.isNaN(max) ? Infinity : max],
      };
    });
  }

  signals(): Map<string, SignalEntry> {
    const { Node } = morph();
    return this.#members("signals", (fields, node) => {
      const list = this.#resolve(fields.get("params"));
      const params = Node.isArrayLiteralExpression(list) ? list.getElements() : fields.has("params") ? undefined : [];
      const isWrittenOut = Node.isObjectLiteralExpression(this.#resolve(node)) && !params?.some(Node.isSpreadElement);
      if (!params || !isWrittenOut) return { declared: true };
      const result = fields.get("returns");
      const signature = { params: params.map((one) => this.#type(one)), returns: result ? this.#type(result) : "void" };
      return { declared: true, signature };
    });
  }

  interfaces(): string[] {
    const field = this.#fields.get("implements");
    const list = this.#resolve(field);
    const names = morph().Node.isArrayLiteralExpression(list) ? list.getElements().map(this.#typeNameOf) : [undefined];
    if (field && names.includes(undefined)) this.incomplete = true;
    return names.filter((name) => name !== undefined);
  }

  #type(node: Morph.Node): string | undefined {
    const word = this.#string(node);
    return word === undefined ? this.#typeNameOf(node) : TYPES.get(word);
  }

  #members<T>(key: string, read: (fields: Fields, node: Morph.Node) => T): Map<string, T> {
    const members = [...this.#fieldsOf(this.#fields.get(key))];
    return new Map(members.map(([name, node]) => [dashed(name), read(this.#fieldsOf(node), node)]));
  }

  #fieldsOf(node: Morph.Node | undefined, depth = 0): Fields {
    const { Node } = morph();
    const fields = new Map<string, Morph.Node>();
    const literal = this.#resolve(node);
    if (!Node.isObjectLiteralExpression(literal) || depth > 8) {
      this.incomplete ||= node !== undefined;
      return fields;
    }
    for (const member of literal.getProperties()) {
      if (Node.isSpreadAssignment(member)) {
        for (const [key, value] of this.#fieldsOf(member.getExpression(), depth + 1)) fields.set(key, value);
        continue;
      }
      const key = member.getNameNode();
      const value = Node.isPropertyAssignment(member) ? member.getInitializerOrThrow() : key;
      if (Node.isComputedPropertyName(key)) this.incomplete = true;
      else fields.set(Node.isStringLiteral(key) ? key.getLiteralValue() : key.getText(), value);
    }
    return fields;
  }

  #resolve(node: Morph.Node | undefined): Morph.Node | undefined {
    const meaning = this.#modules.meaning(node);
    return meaning?.kind === "node" ? meaning.node : undefined;
  }

  #string(node: Morph.Node | undefined): string | undefined {
    const { Node } = morph();
    const literal = this.#resolve(node);
    const isText = Node.isStringLiteral(literal) || Node.isNoSubstitutionTemplateLiteral(literal);
    return isText ? literal.getLiteralValue() : undefined;
  }
}
