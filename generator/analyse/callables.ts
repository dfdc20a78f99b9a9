import type { Addition } from "../../gir/addition.js";
import type { Callable } from "../parse/model.js";
import { flag, type Context } from "./context.js";
import { memberName } from "./names.js";
import type { CallablePlan } from "./plan.js";
import { planSignature } from "./signature.js";
import { skip } from "./skip.js";

/** A bound function with the GIR element that it came from. */
export interface BoundCallable {
  readonly source: Callable;
  readonly symbol: string;
  readonly isMethod: boolean;
  readonly plan: CallablePlan;
}

/** The names that are in use on an instance, a class or a namespace. */
export class Names {
  readonly #holders = new Map<string, string>();

  /** Takes a name for a symbol, or skips the symbol. */
  claim(name: string, symbol: string): void {
    const holder = this.#holders.get(name);
    if (holder) skip(`${holder} already has the name ${name}`);
    this.#holders.set(name, symbol);
  }

  has(name: string): boolean {
    return this.#holders.has(name);
  }
}

export interface CallableScope {
  /** The type or namespace that the GIR lists them in. */
  readonly owner: string;
  readonly methodNames: Names;
  readonly staticNames: Names;
  readonly addition: Addition | undefined;
  /** They belong to a class struct, so that its methods are statics of the class. */
  readonly onClass?: boolean;
}

function planCallable(context: Context, symbol: string, callable: Callable, scope: CallableScope): CallablePlan {
  const patch = context.corrections.of(symbol);
  if (callable.shadowedBy && !patch.unshadowed) skip(`it is shadowed by ${callable.shadowedBy}, which takes its name`);
  context.admit(symbol, callable);
  const c = callable.cName ?? skip("the GIR does not name its C function");
  if (!/^\w+$/.test(c)) skip(`its C name ${JSON.stringify(c)} is not a symbol`);
  const consumes = patch.consumesInstance ?? callable.instance?.transfer === "full";
  return {
    name: memberName(callable.shadows ?? callable.name),
    c,
    ...context.documented(symbol, callable),
    ...planSignature(context, symbol, callable),
    consumesInstance: flag(consumes),
    onClass: flag(scope.onClass),
    generic: patch.generic,
  };
}

/** The constructors, methods and functions among `callables`. */
export function planCallables(context: Context, callables: readonly Callable[], scope: CallableScope): BoundCallable[] {
  const { owner, addition } = scope;
  return callables.flatMap((source) => {
    if (source.kind !== "constructor" && source.kind !== "method" && source.kind !== "function") return [];
    const symbol = `${owner}.${source.name}`;
    const isMethod = source.kind === "method" && !scope.onClass;
    const name = memberName(source.shadows ?? source.name);
    const handWritten = isMethod || !owner.includes(".") ? addition?.members : addition?.statics;
    const wrapped = flag(addition?.wraps?.includes(name));
    if (handWritten && Object.hasOwn(handWritten, name) && !wrapped && !source.shadowedBy) {
      context.bound++;
      return [];
    }
    const plan = context.attempt(symbol, () => {
      if (scope.onClass && source.kind !== "method") skip("it works on a class struct, which JavaScript never sees");
      const planned = planCallable(context, symbol, source, scope);
      if (!name) skip("it has no name");
      (isMethod ? scope.methodNames : scope.staticNames).claim(name, symbol);
      return { ...planned, wrapped };
    });
    return plan ? [{ source, symbol, isMethod, plan }] : [];
  });
}

export function plansOf(callables: readonly BoundCallable[], isMethod: boolean): CallablePlan[] {
  return callables.filter((callable) => callable.isMethod === isMethod).map(({ plan }) => plan);
}
