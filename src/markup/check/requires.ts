import { attribute, attributeNode, type UiElement } from "../tree.js";
import { parseVersion, type Report } from "./report.js";
import { checkAttributes, reportMisplaced } from "./shape.js";
import { quote } from "./suggest.js";

/** GTK holds only `lib="gtk"` against its own version, and ignores other libraries. */
export function checkRequires(report: Report, element: UiElement): void {
  checkAttributes(report, element, { required: ["lib", "version"] });
  for (const child of element.children) reportMisplaced(report, child, element, []);
  const library = attribute(element, "lib");
  const node = attributeNode(element, "version");
  if (!node) return;
  const { value: version, valueStart: offset } = node;
  if (!version.includes(".")) return report.error(offset, `${quote(version)} is not a version such as "4.0".`);

  const [major, minor] = parseVersion(version);
  const replacement = 'In GTK 4, write <requires lib="gtk" version="4.0"/>.';
  if (library === "gtk+") {
    // GTK 4 was numbered from 3.90, and called GTK+, until shortly before its release.
    const early = major > 3 || (major === 3 && minor >= 90);
    if (!early) report.notice(element.start, `lib="gtk+" marks a file for GTK 2 or 3. ${replacement}`);
  } else if (library === "gtk" && major < 4) {
    report.error(offset, `The file requires GTK ${major}.${minor}. ${replacement}`);
  } else if (library === "gtk" && report.gtkVersion !== undefined) {
    const [hasMajor, hasMinor] = parseVersion(report.gtkVersion);
    if (major > hasMajor || minor > hasMinor) {
      const have = `${hasMajor}.${hasMinor}`;
      report.error(offset, `The file requires GTK ${major}.${minor}, which is newer than GTK ${have}.`);
    }
  }
}
