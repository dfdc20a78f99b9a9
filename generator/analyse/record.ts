import { additionTo } from "../../gir/additions.js";
import type { ArraySpec } from "../../src/runtime/spec.js";
import type { Field, GirType, RecordType } from "../parse/model.js";
import { withAsyncPairs } from "./async.js";
import { Names, planCallables, plansOf } from "./callables.js";
import { flag, type Context, type TypeEntry } from "./context.js";
import { memberName } from "./names.js";
import type { CallablePlan, FieldPlan, RecordPlan } from "./plan.js";
import { correctedType, hasSize, isNested, recordOf, resolveType, starsOf } from "./resolve-type.js";
import { isInteger } from "./scalars.js";
import { orSkip, skip, Skip } from "./skip.js";
import { arrayOf } from "./value.js";

/** Numbers that say how much memory a pointer beside them has, or who owns it. */
const BOOKKEEPING = /(^|_)(len|length|size|count|refcount)$|^(n|num)_/;

/** Whether a value holds no pointer, so that any bytes are valid in it. */
function isPlain(context: Context, type: GirType, from: string, nesting = 0): boolean {
  if (starsOf(type.cType) || nesting > 8) return false;
  if (type.kind === "array") return Boolean(type.fixedSize) && isPlain(context, type.element, from, nesting);
  const resolved = orSkip(() => resolveType(context, type, { from }));
  if (resolved instanceof Skip) return false;
  const record = recordOf(resolved);
  if (!record) return resolved.depth === 0 && resolved.spec !== "gtype";
  const namespace = resolved.entry?.namespace ?? from;
  return hasSize(record) && record.fields.every((field) => isPlain(context, field.type, namespace, nesting + 1));
}

/** The typelib's offsets are wrong from the first bit field or nameless struct on. */
function breaksOffsets(field: Field): boolean {
  return field.bits !== undefined || isNested(field);
}

function isLength(field: Field, { fields }: RecordType): boolean {
  return fields.some(({ type }) => type.kind === "array" && fields[type.length ?? -1] === field);
}

/** The name of the field that holds an array's length, if one does. */
function lengthFieldOf(context: Context, symbol: string, record: RecordType, array: ArraySpec): string | undefined {
  if (array.length === undefined) return undefined;
  const field = record.fields[array.length];
  const owner = symbol.slice(0, symbol.lastIndexOf("."));
  const plan =
    field &&
    field.type.kind === "type" &&
    orSkip(() => planField(context, `${owner}.${field.name}`, field, record, false));
  if (!plan || plan instanceof Skip || !isInteger(plan.type)) skip("it is an array whose length cannot be read");
  return plan.name;
}

function planField(context: Context, symbol: string, field: Field, record: RecordType, allPlain: boolean): FieldPlan {
  if (field.private || !field.readable) skip("it is private");
  if (field.type.kind === "other" && field.type.tag === "callback") skip("it is a C function pointer");
  if (field.bits !== undefined) skip("it is a bit field, whose place in memory is not known");
  if (isNested(field)) skip("it is a struct or union with no type of its own");
  context.admit(symbol, field);
  if (record.kind === "record" && record.fields.slice(0, record.fields.indexOf(field)).some(breaksOffsets)) {
    skip("it follows a bit field or a nameless struct, so its place in memory is not known");
  }
  const type = correctedType(field.type, context.corrections.of(symbol));
  const resolved = orSkip(() => resolveType(context, type));
  if (resolved instanceof Skip) skip(`it ${resolved.reason}`);
  const { spec, depth, entry } = resolved;
  const array = arrayOf(spec);
  const stars = starsOf(type.cType) ?? 0;
  if (spec === "pointer" || stars > depth) skip("it is an untyped pointer");
  if (entry?.definition.kind === "callback") skip("it is a C function pointer");
  const length = array && lengthFieldOf(context, symbol, record, array);

  const struct = recordOf(resolved);
  const inline = stars === 0 && (struct ? !struct.disguised && type.cType !== "gpointer" : array?.fixed !== undefined);
  const plain = isPlain(context, type, context.namespace.name);
  if (record.kind === "union" && !plain) skip("it holds a pointer, and nothing says which field of the union is valid");
  if (entry && !struct && depth > 0 && stars === 0 && type.cType) skip("it is an instance struct held in place");
  if (struct && inline && !hasSize(struct)) skip(`it is a ${entry?.name}, whose size is not known`);
  const isSafe = allPlain || (record.kind === "record" && !BOOKKEEPING.test(field.name) && !isLength(field, record));
  return {
    name: memberName(field.name),
    field: field.name,
    ...context.documented(symbol, field),
    type: array && length ? { ...array, length: undefined } : spec,
    length,
    inline: flag(inline),
    nullable: flag(depth > 0 && !inline),
    writable: flag(field.writable && plain && !array && isSafe),
  };
}

function constructorOf(owner: string, statics: readonly CallablePlan[]): string | undefined {
  return ["new", "alloc"].find((name) =>
    statics.some((one) => one.name === name && one.returns?.type === owner && !one.params.some((p) => p.direction)),
  );
}

export function planRecord(context: Context, { name: owner, definition }: TypeEntry<RecordType>): RecordPlan {
  const addition = additionTo(owner, context.namespace.version);
  const scope = { owner, addition, methodNames: new Names(), staticNames: new Names() };
  const callables = withAsyncPairs(context, owner, planCallables(context, definition.callables, scope));
  const statics = plansOf(callables, false);
  const allPlain = hasSize(definition) && isPlain(context, { kind: "type", name: owner, of: [] }, owner);
  const fields = definition.fields.flatMap((field) => {
    const symbol = `${owner}.${field.name || "(nameless)"}`;
    const plan = context.attempt(symbol, () => {
      const planned = planField(context, symbol, field, definition, allPlain);
      scope.methodNames.claim(planned.name, symbol);
      return planned;
    });
    return plan ?? [];
  });
  return {
    kind: "record",
    name: definition.name,
    cType: definition.cType,
    gtype: definition.typeName,
    ...context.documented(owner, definition),
    statics,
    methods: plansOf(callables, true),
    fields,
    size: context.corrections.of(owner).size,
    construct: constructorOf(owner, statics) ?? flag(context.corrections.of(owner).zeroed ?? allPlain),
  };
}
