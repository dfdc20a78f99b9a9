// Lists the steps of a sweep: calls of methods and functions, emissions, writes to properties, and constructors.
import { argumentsOf, lineageOf, readSpecs } from "./specs.mjs";
import { isSwept, isSweptMember, PLAIN_WIDGETS } from "./subjects.mjs";
import { combinations, randomFrom, valueSources } from "./values.mjs";

const ABSTRACT_FLAG = 16;
const MAX_ENUM_MEMBERS = 6;
const MIXTURES = 6;
const SHARE_OF_INHERITED = 0.02;
const COMMON = /^Gtk\.(Widget|Accessible|Buildable|Window)$/;

/** Each step is `{ member, receiver?, action, shown?, results }`, where `action` is source text that may use `self`. */
export async function planSteps(namespaces, { seed, only, share }) {
  const specs = await readSpecs();
  const { GObject } = namespaces;
  const gtypeOf = (label) => specs.get(label).gtype && GObject.typeFromName(specs.get(label).gtype);
  const sourcesOf = valueSources(
    specs,
    (label) => !gtypeOf(label) || GObject.typeTestFlags(gtypeOf(label), ABSTRACT_FLAG),
  );
  const interfaces = [...specs.keys()].filter((label) => specs.get(label).kind === "interface" && gtypeOf(label));
  const steps = [];

  function valuesFor({ type, nullable }, random) {
    const all = sourcesOf(type);
    const values = specs.get(type)?.members
      ? all.filter((_, i) => !i || random() < MAX_ENUM_MEMBERS / all.length)
      : all;
    return nullable ? [...values, "null"] : values;
  }

  function add(subject, member, params, toAction, spec = {}) {
    const name = member.slice(member.lastIndexOf(".") + 1);
    if (!isSweptMember(name, params) || (only && !only.test(`${subject.label}.${name}`))) return;
    const random = randomFrom(`${seed} ${subject.label} ${member} ${subject.shown}`);
    const lists = params.map((param) => valuesFor(param, random));
    if (lists.some((list) => list.length === 0)) return;
    const outs = (spec.params ?? []).filter((param) => param.direction && !param.role);
    const results = [...(spec.returns && !spec.returns.skip ? [spec.returns] : []), ...outs];
    const neverNull = results.map((result) => !result.nullable && (result.name ?? "return"));
    for (const receiver of subject.receivers) {
      for (const values of combinations(lists, MIXTURES, random)) {
        if (random() < share)
          steps.push({ member, receiver, action: toAction(values), shown: subject.shown, neverNull });
      }
    }
  }

  function addMembers(subject, owner, isWanted) {
    const { methods = {}, properties = {}, signals = {} } = specs.get(owner);
    for (const [name, spec] of Object.entries(methods)) {
      if (isWanted()) add(subject, `${owner}.${name}`, argumentsOf(spec), (values) => `self.${name}(${values})`, spec);
    }
    for (const [name, spec] of Object.entries(signals)) {
      const emit = (values) => `self.emit("${name}"${values && ", "}${values})`;
      if (isWanted()) add(subject, `${owner}.emit-${name}`, argumentsOf(spec), emit);
    }
    for (const [name, spec] of Object.entries(properties)) {
      if (spec.access === "read-only" || !isWanted()) continue;
      const member = `${owner}.${name}`;
      if (!spec.access?.startsWith("construct"))
        add(subject, member, [spec], (value) => `self.setProperty("${name}", ${value})`);
      if (subject.shown || !subject.receivers[0].startsWith("new ")) continue;
      add(
        { ...subject, receivers: [undefined] },
        member,
        [spec],
        (value) => `new ${subject.label}({ "${name}": ${value} })`,
      );
    }
  }

  function addInstances(label, spec) {
    const lineage = lineageOf(specs, label);
    const gtype = spec.kind === "class" && gtypeOf(label);
    const implemented = gtype ? interfaces.filter((one) => GObject.typeIsA(gtype, gtypeOf(one))) : [];
    const isWidget = lineage.includes("Gtk.Widget");
    const receivers = sourcesOf(label).filter((source) => !/^self\b|\w+(If|Of)\(self/.test(source));
    if (label === "Gtk.Widget" || receivers.length === 0) return;
    const random = randomFrom(`${seed} ${label}`);
    for (const shown of isWidget ? [false, true] : [false]) {
      for (const owner of [...lineage, ...implemented].filter(isSwept)) {
        const isCommon = COMMON.test(owner) && !PLAIN_WIDGETS.includes(label);
        addMembers({ label, receivers, shown }, owner, () => !isCommon || random() < SHARE_OF_INHERITED);
      }
    }
  }

  for (const [label, spec] of specs) {
    if (!isSwept(label) || spec.kind === "callback") continue;
    const functions = spec.kind === "function" ? { "": spec } : (spec.statics ?? {});
    for (const [name, callable] of Object.entries(functions)) {
      const member = name ? `${label}.${name}` : label;
      // A class's own methods would change it for all the steps that follow.
      if (callable.onClass && !/^(get|find|list|query)/.test(name)) continue;
      add(
        { label, receivers: [undefined] },
        member,
        argumentsOf(callable),
        (values) => `${member}(${values})`,
        callable,
      );
    }
    if (spec.kind === "class" || spec.kind === "record") addInstances(label, spec);
  }
  return steps;
}
