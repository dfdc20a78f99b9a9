import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { packagingTools } from "../../cli/system/requirements.js";
import { writeFilesAtomic } from "../../files/index.js";
import { BuildError } from "../build-error.js";
import { homepageOf } from "../desktop/metainfo.js";
import { debianDependencies } from "../needs/debian.js";
import { listTree, normaliseTree } from "../prefix/contents.js";
import { LICENCE_LIST, licenceFolderOf } from "../prefix/licences.js";
import { appFault, type ShippedApp } from "../shipped-app.js";
import { oneLine, paragraphsOf, summaryOf } from "../text.js";
import { runTool, tryTool } from "../tools.js";
import { type Format, mirrorTree, packageVersion } from "./format.js";

const ARCHITECTURES: Partial<Record<NodeJS.Architecture, string>> = { x64: "amd64", arm: "armhf", ppc64: "ppc64el" };
const architecture = (): string => ARCHITECTURES[process.arch] ?? process.arch;

const versionOf = (app: ShippedApp): string =>
  packageVersion(app, "A deb", /^\d[A-Za-z\d.+~]*$/, 'it must start with a digit, and have no "_"');

function nameOf(app: ShippedApp): string {
  const name = app.command.toLowerCase().replaceAll("_", "-");
  if (/^[a-z\d]./.test(name)) return name;
  throw appFault(
    app,
    ["command"],
    `is "${app.command}", and a deb's name needs a letter or a digit, and one more character.`,
  );
}

const fileOf = (app: ShippedApp): string => `${app.command}_${versionOf(app)}_${architecture()}.deb`;

/** Each further line of a field starts with a space, and a full stop stands for an empty one. */
function descriptionOf(app: ShippedApp): string {
  const paragraphs = paragraphsOf(app.description ?? app.name);
  const lines = paragraphs.flatMap((text) => [".", ...(text.match(/\S.{0,77}(?= |$)|\S+/g) ?? [])]).slice(1);
  return [summaryOf(app.description ?? "") || oneLine(app.name), ...lines].join("\n ");
}

function maintainerOf({ author, name }: ShippedApp): string {
  return oneLine(author ? `${author.name}${author.email ? ` <${author.email}>` : ""}` : `The authors of ${name}`);
}

/** zstd takes a tenth of the time of xz. dpkg has had it since Debian 12 and Ubuntu 18.04. */
async function compression(): Promise<string[]> {
  const { output } = await tryTool("dpkg-deb", ["--help"]);
  return output.includes("zstd") ? ["-Zzstd", "-z9"] : ["-Zgzip", "-z6"];
}

export const deb: Format = {
  tools: [packagingTools.dpkg],
  filesFor: (app) => (nameOf(app), [fileOf(app)]),
  async pack({ prefix, stage, scratch, signal, warn }) {
    const { app } = prefix;
    mirrorTree(prefix.path, join(scratch, "usr"));
    const notices = readFileSync(join(prefix.path, licenceFolderOf(app), LICENCE_LIST));
    writeFilesAtomic([[join(scratch, "usr/share/doc", nameOf(app), "copyright"), notices]]);
    const files = listTree(scratch).filter((path) => statSync(join(scratch, path)).isFile());
    const broken = files.find((path) => path.includes("\n"));
    if (broken)
      throw new BuildError(`${JSON.stringify(broken)}: a deb cannot hold a file with a line break in its name.`);

    const fields = {
      Package: nameOf(app),
      Version: versionOf(app),
      Architecture: architecture(),
      Maintainer: maintainerOf(app),
      "Installed-Size": files.reduce((sum, path) => sum + Math.ceil(statSync(join(scratch, path)).size / 1024), 0),
      Depends: debianDependencies(prefix, warn).join(", "),
      Section: "misc",
      Priority: "optional",
      Homepage: homepageOf(app),
      Description: descriptionOf(app),
    };
    const control = Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}\n` : []));
    const sums = files.map(
      (path) =>
        `${createHash("md5")
          .update(readFileSync(join(scratch, path)))
          .digest("hex")}  ${path}\n`,
    );
    writeFilesAtomic([
      [join(scratch, "DEBIAN/control"), control.join("")],
      [join(scratch, "DEBIAN/md5sums"), sums.join("")],
    ]);
    normaliseTree(scratch, app.time);
    const args = ["--root-owner-group", ...(await compression()), "--build", scratch, join(stage, fileOf(app))];
    await runTool("dpkg-deb", args, { env: { SOURCE_DATE_EPOCH: String(app.time) }, signal });
  },
};
