/* The rules of a property, as one function for every road that leads to it. */
import { propertyRules } from "../../../gir/rules.js";
import { addon, type PropertyFacts } from "../host/addon.js";
import { camelCase } from "../names.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import { type Fault, refusal, runCheck } from "./check.js";
import { checkOf, isInForce } from "./rule-books.js";

declare module "../host/addon.js" {
  interface Addon {
    /** From now on, C's own writes to the property are dropped, with a critical, where `check` gives a message. */
    guardProperty(gtype: bigint, name: string, check: (object: object, value: unknown) => string | undefined): void;
  }
}

type Limits = Pick<PropertyFacts, "min" | "max">;

export interface PropertyCheck {
  /** @param self The object, or in a constructor the properties that it was given. */
  faultOf(self: object, value: unknown): Fault;
  /** Runs the rules that come after a write. */
  mend(self: object): void;
  /** It has no rule but a range, which the addon applies to what JavaScript writes. */
  readonly isRangeOnly: boolean;
  /** Why no value will do, if so. */
  readonly refusal: string | undefined;
  /** Has it hold for the writes that C makes as well, as a binding does. */
  guard(): void;
}

/** The range of a property that holds integers, as its rules narrow it. */
export function narrowed(type: TypeInfo, name: string, own: Limits = {}): Limits {
  let { min, max } = own;
  for (const { range } of propertyRules(type, name, "gint")) {
    if (range) [min, max] = [Math.max(min ?? -Infinity, range[0]), Math.min(max ?? Infinity, range[1])];
  }
  return { min, max };
}

/** Undefined for a property that has no rule. */
export function checkOfProperty(type: TypeInfo, facts: PropertyFacts, label: string): PropertyCheck | undefined {
  const holding = typeInfo(facts.valueType).facts.name;
  const rules = facts.writable ? propertyRules(type, facts.name, holding).filter(isInForce) : [];
  if (rules.length === 0) return undefined;
  const member = camelCase(facts.name);
  const attached = rules.map((rule) => ({ check: checkOf(rule), site: { rule, member, names: [member] } }));
  const [before, after] = [false, true].map((isAfter) =>
    attached.filter(({ site }) => (site.rule.when === "after") === isAfter),
  );
  let isGuarded = false;
  function faultOf(self: object, value: unknown): Fault {
    for (const { check, site } of before!) {
      const fault = runCheck(check, site, self, [value]);
      if (fault) return fault;
    }
    return undefined;
  }
  return {
    faultOf,
    mend: (self) => after!.forEach(({ check, site }) => runCheck(check, site, self, [])),
    isRangeOnly: rules.every(({ range }) => range),
    refusal: rules.find(({ check }) => check === "refused")?.reason,
    guard() {
      if (isGuarded) return;
      isGuarded = true;
      addon.guardProperty(type.gtype, facts.name, (object, value) => {
        const fault = faultOf(object, value);
        return fault && Reflect.get(object, member) !== value ? refusal(label, fault).message : undefined;
      });
    },
  };
}
