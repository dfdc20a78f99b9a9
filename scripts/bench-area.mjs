// Measures one area and prints its table. scripts/bench/<area>.mjs default-exports `async () => Row[]`, where a row is
// { name, unit, values: { girder, <peer>... }, ratio, target } and meets its target if ratio <= target.
const area = process.argv[2];
const { default: measure } = await import(`./bench/${area}.mjs`);
const rows = await measure();

const figure = (value) =>
  Number.isFinite(value) ? value.toLocaleString("en", { maximumSignificantDigits: 3 }) : (value ?? "").toString();
const verdict = ({ ratio, target }) => (target === undefined ? "" : ratio <= target ? "met" : "MISSED");

const subjects = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
const header = [area, "unit", ...subjects, "ratio", "target", ""];
const body = rows.map((row) => [
  row.name,
  row.unit,
  ...[...subjects.map((subject) => row.values[subject]), row.ratio, row.target].map(figure),
  verdict(row),
]);

const widths = header.map((_, column) => Math.max(3, ...[header, ...body].map((cells) => cells[column].length)));
const pad = (cell, column) => (column < 2 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
const rule = widths.map((width) => "-".repeat(width));
console.log(`\n${[header, rule, ...body].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n")}`);
