import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ForeignFileError, writeFileAtomic, writeFilesAtomic } from "../../src/files/index.js";
import { tempFolder } from "../support/index.js";

test("makes folders, and leaves no temporary file", () => {
  const folder = tempFolder();
  expect(writeFileAtomic(join(folder, "a/b.txt"), "é")).toBe(true);
  expect(readdirSync(join(folder, "a"))).toEqual(["b.txt"]);
  expect(readFileSync(join(folder, "a/b.txt"), "utf8")).toBe("é");
});

test("leaves a file alone that already has the content", () => {
  const path = join(tempFolder({ a: "same" }), "a");
  const { ino } = statSync(path);
  expect(writeFileAtomic(path, "same")).toBe(false);
  expect(statSync(path).ino).toBe(ino);
});

test("writes none of a set when one file is not ours", () => {
  const folder = tempFolder({ a: "// ours", b: "theirs" });
  const files = ["a", "b"].map((name) => [join(folder, name), "// new"] as const);
  const isOurs = (existing: Buffer): boolean => existing.toString().startsWith("//");
  expect(() => writeFilesAtomic(files, { isOurs })).toThrow(ForeignFileError);
  expect(readFileSync(join(folder, "a"), "utf8")).toBe("// ours");
});

test("changes none of a set when one file cannot be written", () => {
  const folder = tempFolder({ a: "old" });
  symlinkSync(join(folder, "nowhere"), join(folder, "broken"));
  const files = ["a", "broken/b"].map((name) => [join(folder, name), "new"] as const);
  expect(() => writeFilesAtomic(files)).toThrow(/broken/);
  expect(readdirSync(folder).sort()).toEqual(["a", "broken"]);
  expect(readFileSync(join(folder, "a"), "utf8")).toBe("old");
});

test("refuses to replace a folder", () => {
  const folder = tempFolder({ "a/b": "" });
  expect(() => writeFileAtomic(join(folder, "a"), "new")).toThrow(ForeignFileError);
});

test("writes through a symbolic link", () => {
  const folder = tempFolder({ real: "old" });
  symlinkSync("real", join(folder, "link"));
  writeFileAtomic(join(folder, "link"), "new");
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, "real"), "utf8")).toBe("new");
});
