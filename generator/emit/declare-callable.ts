import type { CallablePlan, ParamPlan, SignaturePlan, VirtualPlan } from "../analyse/plan.js";
import { typeParameters, withGenerics } from "./declare-generics.js";
import type { Scope } from "./scope.js";
import { call } from "./text.js";

export interface CallableStyle {
  /** What stands before the parameters: `static newForPath`, `export function init`. */
  readonly head: string;
  /** `Item` is already declared, by a generic class. */
  readonly hasItem?: boolean;
}

const isReadyCallback = (param: ParamPlan): boolean => param.type === "Gio.AsyncReadyCallback";

/** One overload that returns a promise, and one that takes the callback. */
function declareAsync(scope: Scope, plan: CallablePlan, resolves: SignaturePlan, head: string): string[] {
  const { types, docs } = scope;
  const isCancellable = (param: ParamPlan): boolean => param.type === "Gio.Cancellable";
  const cancellable = (param: ParamPlan): string | undefined =>
    isCancellable(param) ? `${types.named("Gio.Cancellable")} | ${types.global("AbortSignal")} | null` : undefined;
  const withParams = (change: (param: ParamPlan) => ParamPlan | []): CallablePlan => ({
    ...plan,
    params: plan.params.flatMap(change),
  });

  const isLast = plan.params.findLast((param) => !param.role)?.type === "Gio.AsyncReadyCallback";
  const promising = withParams((param) => (isReadyCallback(param) && isLast ? [] : param));
  const promiseParameters = types.parameters(promising, "call", (p) => (isReadyCallback(p) ? "null" : cancellable(p)));
  const calling = withParams((param) => (isReadyCallback(param) ? { ...param, nullable: undefined } : param));
  return [
    docs.ofCallable(promising, "call", resolves),
    call(head, promiseParameters, `: ${types.global("Promise")}<${types.result(resolves, "call")}>;`),
    docs.summary(plan),
    call(head, types.parameters(calling, "call", cancellable), `: ${types.result(plan, "call")};`),
  ];
}

/** A function, method or static with its doc comment. */
export function declareCallable(scope: Scope, original: CallablePlan, style: CallableStyle): string[] {
  const { types, docs } = scope;
  const plan = withGenerics(original, style.hasItem);
  const head = `${style.head}${typeParameters(scope, plan.generic ?? [])}`;
  if (plan.resolves) return declareAsync(scope, plan, plan.resolves, head);
  return [
    docs.ofCallable(original, "call"),
    call(head, types.parameters(plan, "call"), `: ${types.result(plan, "call")};`),
  ];
}

export function declareVirtual({ types, docs }: Scope, plan: VirtualPlan, head: string): string[] {
  return [
    docs.ofCallable(plan, "receive"),
    call(head, types.parameters(plan, "receive"), `: ${types.result(plan, "receive")};`),
  ];
}
