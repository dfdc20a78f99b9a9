/* What objects are to each other. It is noted during the walk, and judged when the whole file is known. */
import { DEFAULT_LIMITS } from "../../xml/limits.js";
import { attribute, type UiElement } from "../tree.js";
import type { Report } from "./report.js";
import { type Edge, walkEdges } from "./rings.js";
import { quote } from "./suggest.js";

/** One object holds another. */
export interface Link extends Edge<UiElement> {
  /** "child" for a widget inside another. Links of any other kind must not form a ring with those of the same. */
  readonly kind: string;
  /** "GtkFrame.child" */
  readonly label: string;
  /** Why a ring of them is a fault. */
  readonly reason?: string;
  /** Where the id stands. Absent for an object that is written inside its holder. */
  readonly offset?: number | undefined;
}

export function nameOf(object: UiElement): string {
  const id = attribute(object, object.name === "template" ? "class" : "id");
  return id === undefined ? `the ${attribute(object, "class")}` : quote(id);
}

export function checkLinks(report: Report, links: readonly Link[]): void {
  // Without an id in between, the links are those of the file's own tree.
  for (const kind of new Set(links.filter(({ offset }) => offset !== undefined).map(({ kind }) => kind))) {
    const alike = links.filter((link) => link.kind === kind);
    const { rings, tooLong } = walkEdges<UiElement, Link>(alike, DEFAULT_LIMITS.maxDepth);
    const reported = rings.map((ring) => reportRing(report, ring));
    if (kind === "child") checkParents(report, alike, reported);
    if (tooLong && kind !== "group") {
      const message = `${tooLong.label} starts a chain of more than ${DEFAULT_LIMITS.maxDepth} objects, which is the limit.`;
      report.fatal(tooLong.offset ?? tooLong.to.start, message);
    }
  }
}

function reportRing(report: Report, ring: readonly Link[]): Link {
  const link = ring.reduce((last, other) => ((other.offset ?? -1) > (last.offset ?? -1) ? other : last));
  const { kind, label, from, to, reason, offset = to.start } = link;
  if (kind === "child") {
    const inside = from === to ? "itself" : `${nameOf(from)}, which lies inside it`;
    report.fatal(offset, `${label} puts ${nameOf(to)} inside ${inside}. Name another widget.`);
  } else if (kind === "group" && from !== to) {
    report.warning(offset, `The group of ${nameOf(from)} leads back to it. Let all but one button name that one.`);
  } else {
    report.fatal(offset, `${label} leads back to ${nameOf(from)} itself: ${reason}. Name another object.`);
  }
  return link;
}

function checkParents(report: Report, links: readonly Link[], reported: readonly Link[]): void {
  const holders = new Map<UiElement, Link>();
  for (const link of links) if (link.offset === undefined) holders.set(link.to, link);
  for (const link of links) {
    const first = holders.get(link.to);
    if (!first) holders.set(link.to, link);
    if (!first || link.offset === undefined || reported.includes(link)) continue;
    // A container takes the widget that it already has without a word.
    if (first.from === link.from && (first.label === link.label || first.label === "<child>")) continue;
    const line = report.lineOf(first.offset ?? first.to.start);
    const message = `${nameOf(link.to)} is already a child of ${nameOf(first.from)}, on line ${line}.`;
    report.fatal(link.offset, `${link.label} cannot take it: ${message} A widget has one parent.`);
  }
}
