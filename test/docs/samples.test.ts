// Every ```ts block of the manual compiles as a module of its own. A block whose first line is a comment with a file
// name is written under that name, beside the other blocks of its page.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/package-root.js";
import { run, runGirder, tempProject } from "../support/index.js";

const docs = readdirSync(join(packageRoot, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...docs.map((name) => `docs/${name}`)];
const textOf = (page: string): string => readFileSync(join(packageRoot, page), "utf8");

function samplesOf(page: string): [path: string, code: string][] {
  const text = textOf(page);
  return [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].flatMap(({ 1: language, 2: code = "", index }) => {
    const line = text.slice(0, index).split("\n").length;
    const name = /^(?:\/\/|<!--|\/\*) ([\w./-]+\.\w+)(?: -->| \*\/)?\n/.exec(code)?.[1];
    if (!name && language !== "ts") return [];
    // An XML declaration has to come first.
    return [[`${page}/${name ?? `line-${line}.ts`}`, code.replace(/^<!--.*\n(?=<\?xml)/, "")]];
  });
}

test("the code samples compile", async () => {
  const samples = pages.flatMap(samplesOf);
  const paths = samples.map(([path]) => path);
  expect(paths.length).toBeGreaterThan(pages.length / 2);
  expect(paths).toEqual([...new Set(paths)]);
  const cwd = tempProject({
    ...Object.fromEntries(samples),
    "tsconfig.json": JSON.stringify({
      extends: join(packageRoot, "templates/common/tsconfig.json"),
      compilerOptions: { moduleDetection: "force" },
      include: ["**/*"],
    }),
  });
  const companions = await runGirder(["ui", ...paths.filter((path) => path.endsWith(".ui"))], { cwd });
  expect(companions.status, companions.stderr).toBe(0);
  const schemas = await runGirder(["settings", ...paths.filter((path) => path.endsWith(".gschema.xml"))], { cwd });
  expect(schemas.status, schemas.stderr).toBe(0);
  const { status, stdout } = await run(process.execPath, ["node_modules/typescript/lib/tsc.js"], { cwd });
  expect(stdout).toBe("");
  expect(status).toBe(0);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const prose = textOf(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  const links = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, link = ""]) => link);
  expect(links.filter((link) => !existsSync(join(packageRoot, dirname(page), link)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(docs.filter((name) => !textOf("README.md").includes(`(docs/${name})`))).toEqual([]);
});
