import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import colors from "picocolors";
import { writeFilesAtomic } from "../../files/index.js";
import { packageRoot } from "../../package-root.js";
import { dependencyFor, runningGirder } from "../create/girder-spec.js";
import { manifestFor, type Style } from "../create/manifest.js";
import { namesFor, type AppNames } from "../create/names.js";
import { EXIT, UsageError } from "../exit-status.js";
import { shellQuote } from "../shell-quote.js";

interface CreateOptions {
  readonly style: Style;
  readonly girder?: string;
}

function checkIsFree(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`${folder} is a file. Give a new or an empty folder.`);
  const [first] = readdirSync(folder);
  if (first !== undefined) throw new Error(`${folder} is not empty: it holds ${first}. Give a new or an empty folder.`);
}

/** The files of one folder of templates/, by their name in the app. */
function fillTemplate(template: string, names: AppNames): [string, string][] {
  const folder = join(packageRoot, "templates", template);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [
      // npm leaves a .gitignore out of a tarball.
      name === "gitignore" ? ".gitignore" : name,
      readFileSync(join(folder, name), "utf8")
        .replaceAll("{{title}}", names.title)
        .replaceAll("{{applicationId}}", names.applicationId),
    ]);
}

export async function run([folder = ""]: string[], { style, girder }: CreateOptions): Promise<number> {
  if (folder === "" || girder === "") throw new UsageError("error: the folder and --girder cannot be empty");
  checkIsFree(folder);
  const names = namesFor(basename(resolve(folder)));
  const manifest = manifestFor(names.packageName, style, girder ? dependencyFor(girder) : runningGirder());
  const files = [...fillTemplate("common", names), ...fillTemplate(style, names), ["package.json", manifest] as const];
  writeFilesAtomic(
    files.map(([name, text]) => [join(folder, name), text]),
    { isOurs: () => false },
  );

  const steps = [...(relative("", folder) ? [`cd ${shellQuote(folder)}`] : []), "npm install", "npm start"];
  console.log(`Created ${colors.bold(names.title)} in ${resolve(folder)}. Next:\n\n  ${steps.join("\n  ")}\n`);
  console.log("The first install compiles node-gtk, which takes a minute or two.");
  return EXIT.done;
}
