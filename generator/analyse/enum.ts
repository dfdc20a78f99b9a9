import type { EnumMember, EnumType } from "../parse/model.js";
import { Names, planCallables, plansOf } from "./callables.js";
import { flag, type Context, type TypeEntry } from "./context.js";
import { dashed, startsWithDigit } from "./names.js";
import type { EnumMemberPlan, EnumPlan } from "./plan.js";
import { skip } from "./skip.js";

/** Older GIRs give a member's version in its documentation only. */
function versionOf(member: EnumMember): string | undefined {
  return member.version ?? /\bSince:? (\d+\.\d+)/.exec(member.doc ?? "")?.[1];
}

function planMember(context: Context, symbol: string, original: EnumMember): EnumMemberPlan {
  const member = { ...original, version: versionOf(original) };
  context.admit(symbol, member);
  const value = Number(member.value);
  if (!member.value || !Number.isSafeInteger(value)) skip(`its value ${JSON.stringify(member.value)} is no integer`);
  const name = member.name.toUpperCase().replaceAll("-", "_");
  return {
    name,
    alias: startsWithDigit(name) ? `_${name}` : undefined,
    value,
    nick: member.nick ?? dashed(member.name),
    c: member.cName,
    ...context.documented(symbol, member),
  };
}

export function planEnum(context: Context, { name: owner, definition }: TypeEntry<EnumType>): EnumPlan {
  const names = new Names();
  const members = definition.members.flatMap((member) => {
    const symbol = `${owner}.${member.name}`;
    const plan = context.attempt(symbol, () => {
      const planned = planMember(context, symbol, member);
      names.claim(planned.name, symbol);
      if (planned.alias) names.claim(planned.alias, symbol);
      return planned;
    });
    return plan ?? [];
  });
  const functions = definition.callables.filter((callable) => callable.kind === "function");
  const scope = { owner, addition: undefined, methodNames: names, staticNames: names };
  return {
    kind: definition.kind === "bitfield" ? "flags" : "enum",
    name: definition.name,
    cType: definition.cType,
    gtype: definition.typeName,
    ...context.documented(owner, definition),
    members,
    statics: plansOf(planCallables(context, functions, scope), false),
    errorDomain: definition.errorDomain,
    open: flag(context.corrections.of(owner).open),
  };
}
