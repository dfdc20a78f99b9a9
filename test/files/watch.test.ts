import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchFolders } from "../../src/files/watch.js";
import { tempFolder } from "../support/index.js";

const PATIENCE = { timeout: 10_000, interval: 10 };

const savers = {
  "in place": (path, text) => writeFileSync(path, text),
  "by renaming": (path, text) => (writeFileSync(`${path}.new`, text), renameSync(`${path}.new`, path)),
  "by removing": (path) => rmSync(path),
};

/** Records the file's text at each report, and then calls `react` with it. */
async function watchText(react = () => {}) {
  const folder = tempFolder({ "a.txt": "old" });
  const path = join(folder, "a.txt");
  const seen = [];
  const watcher = await watchFolders([folder], {
    settleMs: 10,
    isIgnored: (name, isFile) => isFile && !name.endsWith(".txt"),
    onChange(paths) {
      expect(paths).toEqual([path]);
      seen.push(existsSync(path) ? readFileSync(path, "utf8") : null);
      react(seen.at(-1), path);
    },
    onError: (error) => expect.unreachable(String(error)),
  });
  onTestFinished(() => watcher.close());
  expect(watcher.found).toContain(path);
  return { path, seen, watcher };
}

test.each([
  ["in place", "formatted"],
  ["by renaming", "formatted"],
  ["by removing", null],
])("a change made %s just after a save is reported too", async (how, last) => {
  const { path, seen } = await watchText((text, path) => text === "saved" && savers[how](path, "formatted"));
  writeFileSync(path, "saved");
  await vi.waitFor(() => expect(seen.at(-1)).toBe(last), PATIENCE);
});

test("one save is one report", async () => {
  const { path, seen } = await watchText();
  savers["by renaming"](path, "saved");
  await vi.waitFor(() => expect(seen).toEqual(["saved"]), PATIENCE);
  await sleep(300);
  expect(seen).toEqual(["saved"]);
});

test("nothing is reported after close", async () => {
  const { path, seen, watcher } = await watchText((_, path) => {
    writeFileSync(path, "formatted");
    void watcher.close();
  });
  savers["by renaming"](path, "saved");
  await vi.waitFor(() => expect(seen).toEqual(["saved"]), PATIENCE);
  await sleep(300);
  expect(seen).toEqual(["saved"]);
});
