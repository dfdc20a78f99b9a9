import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Companions, type FileOutcome } from "../../../generator/ui/index.js";
import { tempProject } from "../../support/index.js";
import { bindings, corpus, typeErrors } from "./support.js";

async function writeCompanions(name: string): Promise<{ project: string; outcomes: FileOutcome[] }> {
  const { folder, files } = corpus(name);
  const project = tempProject(Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file))])));
  return { project, outcomes: await (await Companions.open({ cwd: project })).refresh(files) };
}

const workbench = corpus("workbench");

describe.skipIf(workbench.files.length === 0)("real files (skipped where ../shared is absent)", () => {
  test("each Workbench file that GTK loads passes, and each refusal is named", async (context) => {
    const table = readFileSync(join(workbench.folder, "expected.tsv"), "utf8").trim().split("\n");
    const [heading, ...rows] = table.map((line) => line.split("\t"));
    const column = heading!.indexOf(`gtk-${bindings.gtkVersion}`);
    context.skip(column < 0, `nothing is recorded for GTK ${bindings.gtkVersion}`);

    const { project, outcomes } = await writeCompanions("workbench");
    expect(outcomes).toHaveLength(rows.length);
    for (const { file, faults, state } of outcomes) {
      const lacking = /^refused: .*?([\w-]+)'?$/.exec(rows.find(([name]) => name === file)![column]!)?.[1];
      const messages = faults.map(({ message }) => message);
      if (lacking) expect.soft(messages.join("\n"), file).toContain(lacking);
      else expect.soft(state, `${file}: ${messages.join("\n")}`).toBe("written");
      // The true warnings: a library without bindings here, and a number that GTK warns of too.
      if (!lacking)
        expect.soft(messages.filter((text) => !/^Unknown class "GtkSource|GTK ignores it/.test(text))).toEqual([]);
    }
    expect(await typeErrors(project)).toBe("");
  });

  test("each template of the libadwaita demo gets a companion that compiles", async () => {
    const { project, outcomes } = await writeCompanions("adwaita-demo");
    expect(outcomes.filter(({ state }) => state !== "written")).toEqual([]);
    expect(await typeErrors(project)).toBe("");
  });
});
