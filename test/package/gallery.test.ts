import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder } from "../support/index.js";

test("the gallery of npm start saves a picture and ends", async () => {
  const file = join(tempFolder({}), "gallery.png");
  const { status } = await run(process.execPath, ["--import", "tsx", "examples/gallery/main.ts", "--screenshot", file]);
  expect([status, readFileSync(file).toString("latin1", 1, 4)]).toEqual([0, "PNG"]);
});
