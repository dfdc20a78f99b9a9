import { readdirSync, statSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import colors from "picocolors";
import { whyNotAnId } from "../../app-description/index.js";
import { writeFilesAtomic } from "../../files/index.js";
import { dependencyFor, runningGirder } from "../create/girder-spec.js";
import { manifestFor, type Style } from "../create/manifest.js";
import { namesFor } from "../create/names.js";
import { fillTemplate, writeMessageTemplate } from "../create/templates.js";
import { EXIT, UsageError } from "../exit-status.js";
import { shellQuote } from "../shell-quote.js";

interface CreateOptions {
  readonly style: Style;
  readonly girder?: string;
  readonly id?: string;
}

function checkIsFree(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`${folder} is a file. Give a new or an empty folder.`);
  const [first] = readdirSync(folder);
  if (first !== undefined) throw new Error(`${folder} is not empty: it holds ${first}. Give a new or an empty folder.`);
}

export async function run([folder = ""]: string[], { style, girder, id }: CreateOptions): Promise<number> {
  if (folder === "" || girder === "") throw new UsageError("error: the folder and --girder cannot be empty");
  const flaw = id === undefined ? undefined : whyNotAnId(id);
  if (flaw) throw new UsageError(`error: --id ${JSON.stringify(id)} is not an id like org.example.Notes: ${flaw}`);
  checkIsFree(folder);
  const names = { ...namesFor(basename(resolve(folder))), ...(id && { applicationId: id }) };
  const manifest = manifestFor(names, style, girder ? dependencyFor(girder) : runningGirder());
  const files = [...fillTemplate("common", names), ...fillTemplate(style, names), ["package.json", manifest] as const];
  writeFilesAtomic(
    files.map(([name, text]) => [join(folder, name), text]),
    { isOurs: () => false },
  );
  writeMessageTemplate(resolve(folder));

  const steps = [...(relative("", folder) ? [`cd ${shellQuote(folder)}`] : []), "npm install", "npm start"];
  console.log(`Created ${colors.bold(names.title)} in ${resolve(folder)}. Next:\n\n  ${steps.join("\n  ")}\n`);
  console.log("The first install on a machine may compile node-gtk, which takes a minute or two.");
  return EXIT.done;
}
