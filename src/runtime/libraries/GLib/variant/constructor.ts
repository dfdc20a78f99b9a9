import { constructible, defineMethod, named } from "../../../members/define.js";
import type { BoundClass } from "../../../types/extension.js";
import { typesOfValues } from "../../../types/gtypes.js";

/** A class like `original`, with its prototype and statics, whose `new` and static `new` call `make`. */
export function withConstructor<Class extends { readonly prototype: object; readonly name: string }>(
  original: Class,
  make: (...args: unknown[]) => object,
): Class {
  const type = typesOfValues.get(original);
  const cls = constructible((target, args) => {
    if (!target) throw new TypeError(`${type?.label} is a class: call it with new`);
    return make(...args);
  });
  cls.prototype = original.prototype;
  for (const name of Object.getOwnPropertyNames(original)) {
    if (!Object.hasOwn(cls, name)) defineMethod(cls, name, Reflect.get(original, name));
  }
  defineMethod(cls, "new", make);
  defineMethod(cls.prototype, "constructor", cls);
  if (type) typesOfValues.set(cls, type);
  return named(original.name, cls) as BoundClass & Class;
}
