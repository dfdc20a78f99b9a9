// The values to try for each type, and which of their combinations a seed picks.
import { RECIPES, SCALARS } from "./recipes.mjs";
import { argumentsOf, lineageOf } from "./specs.mjs";
import { isSwept, isSweptMember } from "./subjects.mjs";

const MAX_NESTING = 3;

/** The same numbers in [0, 1) for the same text. */
export function randomFrom(text) {
  let state = 0;
  for (const letter of text) state = Math.imul(state + letter.charCodeAt(0), 0x9e3779b1) ^ (state >>> 15);
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 8) / 2 ** 24;
}

/** Each value of each list among ordinary ones, which are the first of theirs, and then `count` chance mixtures. */
export function combinations(lists, count, random) {
  const ordinary = lists.map((list) => list[0]);
  const singles = lists.flatMap((list, index) => list.map((value) => ordinary.with(index, value)));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const mixtures = Array.from({ length: count * Math.max(0, lists.length - 1) }, () => lists.map(pick));
  return [...new Set([ordinary, ...singles, ...mixtures].map((values) => values.join(", ")))];
}

/** @param isAbstract Only the running library knows. */
export function valueSources(specs, isAbstract) {
  function ofCallback({ returns }, depth) {
    if (!returns) return ["() => {}"];
    const result = returns.nullable ? "null" : returns.type === "boolean" ? "false" : of(returns.type, depth)[0];
    return result ? [`() => ${result}`] : [];
  }

  function byStaticConstructor(label, { statics = {} }, depth) {
    for (const [name, spec] of Object.entries(statics)) {
      if (!/^(new|alloc)/.test(name) || !isSweptMember(name, argumentsOf(spec))) continue;
      const values = argumentsOf(spec).map(({ type, nullable }) => of(type, depth)[0] ?? (nullable && "null"));
      if (values.every(Boolean)) return [`${label}.${name}(${values.join(", ").replace(/\bself\b/g, "null")})`];
    }
    return [];
  }

  function ofNamed(label, spec, depth) {
    if (spec.members) return Object.keys(spec.members).map((member) => `${label}[${JSON.stringify(member)}]`);
    if (spec.kind === "interface" || (spec.kind === "class" && isAbstract(label))) return [];
    const needsMore = lineageOf(specs, label).some((one) => specs.get(one).requires || specs.get(one).fundamental);
    const isPlain = spec.kind === "class" ? !spec.notConstructible && !needsMore : spec.construct === true;
    return isPlain ? [`new ${label}()`] : byStaticConstructor(label, spec, depth);
  }

  function of(type, depth = 0) {
    if (depth > MAX_NESTING) return [];
    const item = type.array ?? type.list ?? type.slist;
    if (item) {
      const [first] = of(item, depth + 1);
      if (!first) return [];
      return type.fixed ? [`[${Array(type.fixed).fill(first)}]`] : [`[${first}]`, "[]", `[${first}, ${first}]`];
    }
    const known = SCALARS[type] ?? RECIPES[type];
    if (known) return known;
    const spec = type.callback ?? specs.get(type);
    if (spec && (type.callback || spec.kind === "callback")) return ofCallback(spec, depth + 1);
    return spec && (spec.members || isSwept(type)) ? ofNamed(type, spec, depth + 1) : [];
  }

  return of;
}
