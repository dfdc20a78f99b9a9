/* The prefix: a folder that runs wherever it is moved. Every package format is made from it. */
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { writeBuiltData } from "../../app-compiler/index.js";
import { formatFault } from "../../xml/index.js";
import { Bundle, MAIN } from "../bundle/index.js";
import { addDesktopFiles } from "../desktop/index.js";
import { namespacesOf, type UsedNamespace } from "../needs/namespaces.js";
import { PREFIX_MARK } from "../output-folder.js";
import { Packages } from "../packages.js";
import type { ShippedApp } from "../shipped-app.js";
import { Contents, normaliseTree } from "./contents.js";
import type { Linkage } from "./elf.js";
import { launcher, starter, STARTER } from "./launcher.js";
import { addLicences } from "./licences.js";
import { addGirderNatives, finishNatives, NODE, warningAboutNode } from "./native.js";

export interface Prefix {
  readonly path: string;
  readonly app: ShippedApp;
  readonly namespaces: readonly UsedNamespace[];
  readonly linkage: Linkage;
}

export interface PrefixOptions {
  readonly out: string;
  readonly signal: AbortSignal;
  refresh(sources: readonly string[]): Promise<void>;
  warn(message: string): void;
}

/**
 * The app's package.json, without what only its author needs. With no `type`, Node runs a worker's stub whatever its
 * name ends in.
 */
function manifestOf({ root }: ShippedApp): string {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8").trim()) as { girder: { app: object } };
  const isKept = ([key]: [string, unknown]): boolean =>
    !/^(type|scripts|allowScripts|overrides)$|ependencies$/.test(key);
  const kept = Object.fromEntries(Object.entries(manifest).filter(isKept));
  return `${JSON.stringify({ ...kept, girder: { app: manifest.girder.app } }, null, 2)}\n`;
}

export async function writePrefix(app: ShippedApp, path: string, options: PrefixOptions): Promise<Prefix> {
  const { out, signal, refresh, warn } = options;
  const lib = `lib/${app.command}`;
  const contents = new Contents();
  const dataFaults = writeBuiltData(app, { root: join(path, lib), share: join(path, "share") });
  addDesktopFiles(app, contents);

  const packages = new Packages(app.root);
  const bundle = new Bundle({ root: app.root, packages, refresh }, out);
  await bundle.gather(app.entry);
  const used = new Set([...bundle.modules.keys()].flatMap((module) => packages.holding(module) ?? []));
  const girder = [...used].find(({ name }) => name === "girder-gtk");
  const compiledIn = girder ? addGirderNatives(bundle, packages, girder) : [];

  contents.write(`bin/${app.command}`, launcher(app.command), { isProgram: true });
  contents.write(
    `${lib}/${STARTER}`,
    starter(app.id, packages.placeOf(realpathSync(app.entry)), bundle.texts.get(MAIN) ?? ""),
  );
  contents.copy(`${lib}/${NODE}`, process.execPath);
  contents.write(`${lib}/package.json`, manifestOf(app));
  contents.write(`${lib}/${PREFIX_MARK}`, "`girder build` replaces the prefix that holds this file.\n");
  for (const [place, script] of bundle.texts) contents.write(`${lib}/${place}`, script);
  for (const [place, file] of [...bundle.files, ...bundle.whole.files()]) contents.copy(`${lib}/${place}`, file);
  const licenceFaults = addLicences(app, [...used, ...bundle.whole.placed.values(), ...compiledIn], contents);
  contents.writeTo(path);

  const linkage = await finishNatives(
    contents.copies().map(([place]) => join(path, place)),
    signal,
  );
  normaliseTree(path, app.time);
  const namespaces = namespacesOf(app, bundle, packages);
  [...dataFaults.map(formatFault), ...bundle.warnings, ...licenceFaults, ...warningAboutNode()].forEach((one) =>
    warn(one),
  );
  return { path, app, namespaces, linkage };
}
