import { join } from "node:path";
import { expect, test } from "vitest";
import { findApp, readApp, resourcePathOf } from "../../src/app-description/index.js";
import { tempFolder } from "../support/index.js";

const appWith = (app: object, own: object = {}): string =>
  tempFolder({ "package.json": JSON.stringify({ name: "@acme/notes", ...own, girder: { app } }, null, 2) });

test("fills in what an app leaves out, from its package", () => {
  const own = {
    version: "1.2.3",
    author: "The Notes (GTK) Team <team@example.org> (https://example.org)",
    license: "",
  };
  const root = appWith({ id: "org.example.Notes", entry: "src/main.ts" }, own);
  expect(findApp(join(root, "src/deep"))).toMatchObject({
    root,
    name: "Notes",
    command: "notes",
    version: "1.2.3",
    entry: join(root, "src/main.ts"),
    author: { name: "The Notes (GTK) Team", email: "team@example.org" },
    license: undefined,
    categories: [],
  });
  expect(resourcePathOf("org.example.Notes")).toBe("/org/example/Notes");
});

test("looks past a package.json that describes no app", () => {
  const root = tempFolder({ "package.json": '{"girder":{"app":{"id":"a.b"}}}', "dist/package.json": "{}" });
  expect(readApp(join(root, "dist"))).toBeUndefined();
  expect(findApp(join(root, "dist")).root).toBe(root);
  expect(() => findApp(tempFolder({ "package.json": "{}" }))).toThrow(/package\.json:1:1: girder\.app is missing/);
});

test.each([
  [{}, /:4:12: girder\.app\.id is missing/],
  [{ id: "notes" }, /:5:13: girder\.app\.id "notes" is not an application id.*two parts/],
  [{ id: "org.7zip.App" }, /starts with a digit/],
  [{ id: "org..App" }, /is empty/],
  [{ id: "org.my app" }, /it has " "/],
  [{ id: 4 }, /must be a string.*got 4/],
  [{ id: "a.b", command: "../x" }, /:6:18: girder\.app\.command/],
  [{ id: "a.b", categories: ["Office", 3] }, /:8:9: girder\.app\.categories must be an array of strings/],
  [{ id: "a.b", flatpak: { runtimeVersion: 48 } }, /:7:27: girder\.app\.flatpak\.runtimeVersion must be a string/],
])("refuses %j at its place", (app, message) => {
  expect(() => findApp(appWith(app))).toThrow(message);
});

test("gives the place of broken JSON", () => {
  expect(() => findApp(tempFolder({ "package.json": '{\n  "a": 1,\n}' }))).toThrow(/:3:1: this is not valid JSON/);
});
