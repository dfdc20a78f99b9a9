// A row is { name, unit, values: { girder, <peer>... }, ratio, target }, and meets its target if ratio <= target.

const figure = (value) =>
  Number.isFinite(value) ? value.toLocaleString("en", { maximumSignificantDigits: 3 }) : (value ?? "").toString();

function cellsOf(area, { name, unit, values: { girder, ...peers }, ratio, target }) {
  const others = Object.entries(peers).map(([peer, value]) => `${peer} ${figure(value)}`);
  const verdict = target === undefined ? "" : ratio <= target ? "met" : "MISSED";
  return [area, name, unit, figure(girder), others.join(", "), figure(ratio), figure(target), verdict];
}

/** One Markdown table of the rows of all areas. */
export function tableOf(rowsByArea) {
  const header = ["Area", "Work", "Unit", "Girder", "Against", "Ratio", "Target", ""];
  const body = Object.entries(rowsByArea).flatMap(([area, rows]) => rows.map((row) => cellsOf(area, row)));
  const widths = header.map((_, column) => Math.max(3, ...[header, ...body].map((cells) => cells[column].length)));
  const isFigure = (column) => ["Girder", "Ratio", "Target"].includes(header[column]);
  const pad = (cell, column) => (isFigure(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  const rule = widths.map((width) => "-".repeat(width));
  return [header, rule, ...body].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}
