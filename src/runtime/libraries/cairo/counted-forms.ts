/* node-gtk passes some of C's counts and out parameters through. The types leave them out, but such calls still work. */
import type { Member } from "./bind.js";

type Form = (member: Member, self: unknown, args: unknown[]) => unknown;

const first = (items: unknown, count: unknown): unknown =>
  Array.isArray(items) && typeof count === "number" ? items.slice(0, count) : items;

const counted: Form = (member, self, [glyphs, count]) => member.call(self, first(glyphs, count));

const FORMS = new Map<string, Form>([
  ["showGlyphs", counted],
  ["glyphPath", counted],
  ["glyphExtents", counted],
  [
    "showTextGlyphs",
    (member, self, args) =>
      typeof args[1] === "number"
        ? member.call(self, args[0], first(args[2], args[3]), first(args[4], args[5]))
        : member.apply(self, args),
  ],
  [
    "getFontOptions",
    (member, self, [into]) => {
      const options = member.call(self) as { merge: Member };
      if (into !== undefined) options.merge.call(into, options);
      return options;
    },
  ],
]);

export function withNodeGtkForm(name: string, member: Member): Member {
  const form = FORMS.get(name);
  if (!form) return member;
  return function (...args) {
    return form(member, this, args);
  };
}
