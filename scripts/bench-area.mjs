// `node scripts/bench-area.mjs AREA [OUT.json]`: measures one area, and prints its rows or writes them to the file.
// scripts/bench/<area>.mjs default-exports `async () => Row[]`. bench-table.mjs says what a row is.
import { writeFileSync } from "node:fs";
import { tableOf } from "./bench-table.mjs";

const [area, out] = process.argv.slice(2);
const { default: measure } = await import(`./bench/${area}.mjs`);
const rows = await measure();
if (out) writeFileSync(out, JSON.stringify(rows));
else console.log(tableOf({ [area]: rows }));
