import type { BoundCallable } from "./callables.js";
import type { Context } from "./context.js";

function takesOnlyResult({ plan }: BoundCallable): boolean {
  const inputs = plan.params.filter((param) => !param.role && param.direction !== "out");
  return inputs.length === 1 && inputs[0]?.type === "Gio.AsyncResult";
}

/** Newer GIRs name the finish function. Otherwise its name, or else the documentation, gives it away. */
function findFinish(context: Context, start: BoundCallable, finishers: BoundCallable[]): BoundCallable | undefined {
  const { name, shadows, finishFunc, doc = "" } = start.source;
  const named = (wanted: string | undefined): BoundCallable | undefined =>
    finishers.find(({ source, isMethod }) => source.name === wanted && (start.isMethod || !isMethod));
  const mentioned = (): BoundCallable | undefined => {
    const words = new Set(doc.match(/\w+_finish\b/g));
    const found = finishers.filter(({ source }) => words.has(source.cName ?? "") || words.has(source.name));
    return found.length === 1 ? named(found[0]?.source.name) : undefined;
  };
  return (
    named(context.corrections.of(start.symbol).finish) ??
    named(finishFunc) ??
    named(`${(shadows ?? name).replace(/_async$/, "")}_finish`) ??
    mentioned()
  );
}

/** Links each asynchronous function to the sibling that finishes it, so that it can return a promise. */
export function withAsyncPairs(context: Context, owner: string, callables: BoundCallable[]): BoundCallable[] {
  const finishers = callables.filter(takesOnlyResult);
  return callables.map((start) => {
    if (!start.plan.params.some((param) => param.type === "Gio.AsyncReadyCallback")) return start;
    const found = findFinish(context, start, finishers);
    if (!found) return start;
    const { name, params, returns } = found.plan;
    const finish = found.isMethod ? { owner, name } : { owner, name, static: true as const };
    return { ...start, plan: { ...start.plan, finish, resolves: { params, returns } } };
  });
}
