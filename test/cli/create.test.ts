import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { namesFor } from "../../src/cli/create/names.js";
import { packageRoot } from "../../src/package-root.js";
import { linkPackages, run, runGirder, tempFolder } from "../support/index.js";

async function girderSpecOf(args: string[], cwd: string): Promise<unknown> {
  const { status, stderr } = await runGirder(["create", "app", ...args], { cwd });
  expect(status, stderr).toBe(0);
  return JSON.parse(readFileSync(join(cwd, "app/package.json"), "utf8")).dependencies["girder-gtk"];
}

test.each(["templates", "components"])("an app of %s type-checks and passes its test", async (style) => {
  const cwd = join(tempFolder(), `Bob's "<notes>" & $1`);
  expect(await runGirder(["create", cwd, "--style", style])).toMatchObject({ status: 0 });
  const { scripts } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  expect(Object.keys(scripts)).toEqual(
    expect.arrayContaining(["start", "dev", "test", "build", "package", "postinstall"]),
  );
  // Companions are committed.
  expect(readFileSync(join(cwd, ".gitignore"), "utf8")).toBe("node_modules\n/build\n");
  const messages = await runGirder(["i18n", "--check"], { cwd });
  expect(messages).toMatchObject({ status: 0, stdout: expect.stringMatching(/de\.po: (\d+) of \1 translated/) });

  linkPackages(cwd);
  if (style === "templates") expect(await runGirder(["ui", "src"], { cwd })).toMatchObject({ status: 0 });
  expect(await runGirder(["settings", "data"], { cwd })).toMatchObject({ status: 0 });
  const types = await run(process.execPath, ["node_modules/typescript/lib/tsc.js"], { cwd });
  expect(types).toMatchObject({ status: 0, stdout: "" });
  const tests = await run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { cwd });
  expect(tests.status, tests.stderr).toBe(0);
  expect(tests.stdout).toContain("1 passed");
});

test("--id names the app's files, and an app may be called what one of its messages says", async () => {
  const cwd = join(tempFolder(), "welcome");
  expect(await runGirder(["create", cwd, "--id", "net.my-site.Hi"])).toMatchObject({ status: 0 });
  expect(readdirSync(join(cwd, "data/icons"))).toEqual(["net.my-site.Hi.svg"]);
  expect(await runGirder(["settings", "data"], { cwd })).toMatchObject({ status: 0 });
  expect(await runGirder(["i18n", "--check"], { cwd })).toMatchObject({ status: 0 });
  expect(await runGirder(["create", "other", "--id", "hi"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("at least two parts"),
  });
});

test("refuses a folder that is not empty, and a file", async () => {
  const cwd = tempFolder({ "app/.notes": "mine", file: "" });
  expect(await runGirder(["create", "app"], { cwd })).toMatchObject({
    status: 1,
    stderr: "app is not empty: it holds .notes. Give a new or an empty folder.\n",
  });
  expect(readdirSync(join(cwd, "app"))).toEqual([".notes"]);
  expect((await runGirder(["create", "file"], { cwd })).stderr).toContain("file is a file");
});

test("by default the app depends on the Girder that made it", async () => {
  expect(await girderSpecOf([], tempFolder())).toBe(`file:${packageRoot}`);
});

test.each(["g.tgz", "./g.tgz", "file:g.tgz", "checkout"])("--girder %s is found from the new app", async (spec) => {
  const cwd = tempFolder({ "g.tgz": "", "checkout/package.json": "{}" });
  expect(await girderSpecOf(["--girder", spec], cwd)).toBe(`file:${join(cwd, spec.replace("file:", ""))}`);
});

test.each(["git+file:///srv/girder#main", "owner/girder", "^1.2.0"])("--girder %s stays as it is", async (spec) => {
  expect(await girderSpecOf(["--girder", spec], tempFolder())).toBe(spec);
});

test("a tarball that is not there is refused before anything is written", async () => {
  const cwd = tempFolder();
  const { status, stderr } = await runGirder(["create", "app", "--girder", "missing.tgz"], { cwd });
  expect([status, stderr]).toEqual([1, "--girder missing.tgz: there is no such file or folder.\n"]);
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  ["my-notes", "my-notes", "My Notes", "org.example.MyNotes"],
  ["2048", "2048", "2048", "org.example._2048"],
  ["café_crème", "cafe-creme", "Café Crème", "org.example.CafeCreme"],
  ["日記", "app", "日記", "org.example.App"],
  ["...", "app", "App", "org.example.App"],
])("the folder %s gives valid names", (folder, packageName, title, applicationId) => {
  expect(namesFor(folder)).toEqual({ packageName, title, applicationId });
});
