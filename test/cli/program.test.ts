import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { runGirder } from "../support/index.js";

test.each(["generate", "why", "ui", "preview", "create", "dev", "doctor"])("%s has --help", async (command) => {
  const { status, stdout } = await runGirder([command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: girder ${command}`);
});

test("--version prints the package's version", async () => {
  expect(await runGirder(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each([
  [[], "Usage: girder"],
  [["genrate"], "Did you mean generate?"],
  [["generate", "--frce"], "Did you mean --force?"],
  [["generate", "--out"], "argument missing"],
  [["why"], "missing required argument"],
  [["doctor", "now"], "too many arguments"],
  [["create", "app", "--style", "react"], "templates, components"],
])("girder %j is a wrong call", async (args, message) => {
  const { status, stderr } = await runGirder(args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
