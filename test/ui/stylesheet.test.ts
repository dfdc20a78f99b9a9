import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Gtk from "girder-gtk/gi/Gtk";
import { loadStylesheet, type StylesheetProblem } from "girder-gtk/ui";
import { expect, test } from "vitest";
import { noDisplay, runScript, tempFolder, writeFiles } from "../support/index.js";

const labelWidth = (): number => new Gtk.Label().measure(Gtk.Orientation.HORIZONTAL, -1)[0];

test("applies a file until it is removed, and reads it again on request", () => {
  const folder = tempFolder({ "my style.css": "label { min-width: 120px; }" });
  const sheet = loadStylesheet(pathToFileURL(join(folder, "my style.css")));
  expect(labelWidth()).toBe(120);
  writeFiles(folder, { "my style.css": "label { min-width: 80px; }" });
  sheet.reload();
  expect(labelWidth()).toBe(80);
  sheet.remove();
  expect(labelWidth()).toBe(0);
});

test("reports mistakes by file and line, in imports too, and applies the rest", () => {
  const folder = tempFolder({
    "main.css": '@import "part.css";\nlabel {\n  colr: red;\n  min-width: 90px;\n}',
    "part.css": "\nbutton { color: 12px; }",
  });
  const problems: StylesheetProblem[] = [];
  const sheet = loadStylesheet(join(folder, "main.css"), { onProblem: (problem) => problems.push(problem) });
  expect(problems).toMatchObject([
    { file: join(folder, "part.css"), line: 2 },
    { file: join(folder, "main.css"), line: 3, column: 3, message: expect.stringContaining("colr") },
  ]);
  expect(labelWidth()).toBe(90);
  sheet.remove();
});

test.each(["utf8", "utf16le"] as const)("%s with a byte order mark and CRLF loses no rule or import", (encoding) => {
  const text = "\ufeff@import url(part.css);\r\nlabel {\r\n  colr: red;\r\n  min-width: 70px;\r\n}\r\n";
  const folder = tempFolder({
    "it's (é)/a.css": Buffer.from(text, encoding),
    "it's (é)/part.css": "label { padding: 5px; }",
  });
  const problems: StylesheetProblem[] = [];
  const file = join(folder, "it's (é)/a.css");
  const sheet = loadStylesheet(file, { onProblem: (problem) => problems.push(problem) });
  const width = labelWidth();
  sheet.remove();
  expect(problems).toMatchObject([{ file, line: 3, column: 3 }]);
  expect(width).toBe(80);
});

test("refuses what is not a file", () => {
  expect(() => loadStylesheet("absent.css")).toThrow(/absent\.css: there is no such file/);
  expect(() => loadStylesheet("resource:///absent.css")).toThrow(/no such file/);
  // @ts-expect-error: not a source
  expect(() => loadStylesheet(7)).toThrow(TypeError);
});

test("says so when there is no display", async () => {
  const path = JSON.stringify(join(tempFolder({ "a.css": "" }), "a.css"));
  const script = `import { loadStylesheet } from "girder-gtk/ui"; loadStylesheet(${path});`;
  expect(await runScript(script, { env: noDisplay })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/display/i),
  });
});

test("an imported file with a byte order mark keeps its first rule, however deep it lies", () => {
  const folder = tempFolder({
    "main.css": '/* @import "gone.css"; */\n@import url("parts/all.css");',
    "parts/all.css": "@import 'wide (1).css';\n@import url(../padded.css);",
    "parts/wide (1).css": "\ufefflabel { min-width: 70px; }\nbutton { colr: red; }",
    "padded.css": Buffer.from("\ufefflabel { padding: 5px; }", "utf16le"),
  });
  const problems: StylesheetProblem[] = [];
  const sheet = loadStylesheet(join(folder, "main.css"), { onProblem: (problem) => problems.push(problem) });
  const width = labelWidth();
  sheet.remove();
  expect(problems).toMatchObject([{ file: join(folder, "parts/wide (1).css"), line: 2 }]);
  expect(width).toBe(80);
});

test("files with marks that import each other are reported, not followed without end", () => {
  const folder = tempFolder({ "a.css": '\ufeff@import "b.css";', "b.css": '\ufeff@import "a.css";' });
  const problems: StylesheetProblem[] = [];
  loadStylesheet(join(folder, "a.css"), { onProblem: (problem) => problems.push(problem) }).remove();
  expect(problems).toMatchObject([{ file: join(folder, "b.css"), message: expect.stringMatching(/recurs/i) }]);
});
