import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile } from "../bundle/named-files.js";
import type { NpmPackage } from "../packages.js";
import type { ShippedApp } from "../shipped-app.js";
import { byCodeUnits, oneLine } from "../text.js";
import type { Contents } from "./contents.js";

export const licenceFolderOf = ({ command }: ShippedApp): string => `share/licenses/${command}`;
/** In that folder: what the app is made of, and under which terms. */
export const LICENCE_LIST = "NOTICES";

function licenceFilesIn(folder: string): string[] {
  const isLicence = (name: string): boolean =>
    /^(licen[cs]e|copying|notice|unlicense)/i.test(name) && !/\.[cm]?[jt]s$/.test(name);
  return readdirSync(folder)
    .filter((name) => isLicence(name) && isFile(join(folder, name)))
    .sort();
}

/** Where Node's own archive, its npm package and the distributions put it. */
function licenceOfNode(): string | undefined {
  const prefix = dirname(dirname(realpathSync(process.execPath)));
  const folders = [
    "",
    ...["doc", "licenses"].flatMap((kind) => ["node", "nodejs"].map((name) => `share/${kind}/${name}`)),
  ];
  const platformPackage = `node_modules/node-${process.platform}-${process.arch}`;
  return [...folders, platformPackage]
    .flatMap((folder) => ["LICENSE", "copyright"].map((name) => join(prefix, folder, name)))
    .find((file) => existsSync(file) && /Node\.?js/i.test(readFileSync(file, "utf8")));
}

function termsOf({ license }: Pick<NpmPackage, "license">): string {
  const name = typeof license === "object" && license !== null && "type" in license ? license.type : license;
  return typeof name === "string" ? oneLine(name) : "no licence stated";
}

/** Returns the warnings. */
export function addLicences(app: ShippedApp, packages: Iterable<NpmPackage>, contents: Contents): string[] {
  const folder = licenceFolderOf(app);
  for (const name of licenceFilesIn(app.root)) contents.copy(`${folder}/${name}`, join(app.root, name));
  const ofNode = licenceOfNode();
  if (ofNode) contents.copy(`${folder}/node/LICENSE`, ofNode);

  const labelled = new Map([...packages].map((one) => [`${one.name} ${one.version ?? ""}`.trim(), one]));
  const taken = new Set(["node"]);
  const lines = [...labelled]
    .sort(([a], [b]) => byCodeUnits(a, b))
    .map(([label, one]) => {
      const own = taken.has(one.name) ? `${one.name}-${one.version}` : one.name;
      taken.add(own);
      const names = licenceFilesIn(one.folder);
      for (const name of names) contents.copy(`${folder}/${own}/${name}`, join(one.folder, name));
      return `${label}: ${termsOf(one)}${names.length > 0 ? `, in ${own}/` : ", with no text of its own"}`;
    });
  const text = [
    `${oneLine(app.name)} ${app.version}${app.author ? `, by ${oneLine(app.author.name)}` : ""}: ${termsOf(app)}`,
    "",
    `It comes with the following. Their licences lie in ${folder}.`,
    "",
    `Node.js ${process.versions.node}: MIT and others${ofNode ? ", in node/" : ""}`,
    ...lines,
  ];
  contents.write(`${folder}/${LICENCE_LIST}`, `${text.join("\n")}\n`);
  return ofNode ? [] : [`Node's licence was not found beside ${process.execPath}. Add its text to the app's own.`];
}
