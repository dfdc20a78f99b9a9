import { cairoClasses } from "../../../../gir/cairo/index.js";
import { parseSignature, type ClassTable, type Rows } from "../../../../gir/cairo/schema.js";
import { defineMethod } from "../../members/define.js";
import { contextPrototype } from "../../host/cairo.js";
import { bindMember, type Member, type MemberKind } from "./bind.js";
import { prototypes } from "./handles.js";
import { withNodeGtkForm } from "./counted-forms.js";
import { structNamed } from "./structs.js";

const classes = new Map<string, object>();

/** cairo's classes, made on first use. */
export function loadClasses(): ReadonlyMap<string, object> {
  if (classes.size > 0) return classes;
  for (const [name, table] of Object.entries(cairoClasses)) classes.set(name, defineClass(name, table));
  return classes;
}

function defineClass(name: string, table: ClassTable): object {
  const construct = constructorFor(name, table);
  function cls(...args: unknown[]): object {
    if (!new.target) throw new TypeError(`cairo.${name} must be called with new`);
    const instance = construct(...args) as object;
    return new.target === cls ? instance : Object.setPrototypeOf(instance, new.target.prototype);
  }
  Object.defineProperty(cls, "name", { value: name });
  if (name === "Context") Reflect.set(cls, "prototype", emptied(contextPrototype()));
  defineMethod(cls.prototype, "constructor", cls);
  if (table.parent) {
    Object.setPrototypeOf(cls, classes.get(table.parent)!);
    Object.setPrototypeOf(cls.prototype, prototypes.get(table.parent)!);
  }
  prototypes.set(name, cls.prototype);

  defineMembers(cls, name, table.statics, "static");
  defineMembers(cls.prototype, name, table.methods, "method");
  defineMembers(cls.prototype, name, table.quickMethods, "quick");
  return cls;
}

function constructorFor(name: string, { statics = {} }: ClassTable): (...args: unknown[]) => unknown {
  const struct = structNamed(name);
  if (struct) {
    const defaults = struct.fields.map((field) => (name === "Matrix" && /^(xx|yy)$/.test(field.name) ? 1 : 0));
    return (...args) => {
      const values = args.length > 0 ? args : defaults;
      const fields = Object.fromEntries(struct.fields.map((field, index) => [field.name, values[index]]));
      return struct.decode(struct.encode(fields, `cairo.${name}`, name.toLowerCase()));
    };
  }
  const row = Object.keys(statics).find(isConstructor);
  let construct: Member | undefined;
  return (...args) => {
    if (!row) throw new TypeError(`cairo.${name} cannot be made with new`);
    construct ??= bindMember(name, parseSignature(row), "static");
    return construct(...args);
  };
}

/** Each member is bound when it is first called. */
function defineMembers(target: object, owner: string, rows: Rows = {}, kind: MemberKind): void {
  for (const row of Object.keys(rows)) {
    if (isConstructor(row)) continue;
    const name = row.slice(0, row.indexOf("("));
    let member: Member | undefined;
    const unbound: Member = function (...args) {
      member ??= withNodeGtkForm(name, bindMember(owner, parseSignature(row), kind));
      if (Reflect.get(target, name) === unbound) defineMethod(target, name, member);
      return member.apply(this, args);
    };
    defineMethod(target, name, unbound);
  }
}

function emptied(prototype: object): object {
  for (const key of Object.getOwnPropertyNames(prototype)) Reflect.deleteProperty(prototype, key);
  return prototype;
}

function isConstructor(row: string): boolean {
  return row.startsWith("constructor(");
}
