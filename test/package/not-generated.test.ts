// GdkPixdata comes with GTK's dependencies, and neither Gtk nor Adw includes it.
import { expect, test } from "vitest";
import { run, runScript, tempProject } from "../support/index.js";

const source = 'import GdkPixdata from "girder-gtk/gi/GdkPixdata";\nconsole.log(GdkPixdata.Pixdata);\n';
const advice = "GdkPixdata is not generated. Run: npx girder generate GdkPixdata-2.0";

test("importing a namespace that is not generated says how to generate it", async () => {
  expect(await runScript(source)).toMatchObject({ status: 1, stderr: expect.stringContaining(`Error: ${advice}`) });
});

test("and so does the compiler", async () => {
  const tsc = ["node_modules/typescript/lib/tsc.js", "--noEmit", "--strict", "--module", "nodenext", "main.ts"];
  const { status, stdout } = await run(process.execPath, tsc, { cwd: tempProject({ "main.ts": source }) });
  expect(status).not.toBe(0);
  expect(stdout).toContain(advice);
});
