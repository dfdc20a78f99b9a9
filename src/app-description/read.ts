import { AppError } from "./app-error.js";
import type { AppDescription, FlatpakOptions } from "./description.js";
import { Fields, isRecord } from "./fields.js";
import { isCommandName, whyNotAnId } from "./names.js";

const EXAMPLE = '"girder": { "app": { "id": "org.example.Notes", "name": "Notes", "entry": "src/main.ts" } }';

function readManifest(root: string): Record<string, unknown> | undefined {
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const file = `${root}/package.json`;
  if (!existsSync(file)) return undefined;
  let manifest: unknown;
  try {
    manifest = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, " "));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Number(/at position (\d+)/.exec(error.message)?.[1] ?? 0);
    throw new AppError(root, offset, `this is not valid JSON: ${error.message}`);
  }
  if (!isRecord(manifest)) throw new AppError(root, 0, "package.json must hold an object");
  return manifest;
}

const describesApp = ({ girder }: Record<string, unknown>): boolean => isRecord(girder) && girder["app"] !== undefined;

/** npm takes a person as an object, or as `Name <email> (url)`. */
function authorOf(own: Fields): AppDescription["author"] {
  const person = own.holdsObject("author") ? own.object("author") : undefined;
  const text = own.looseText("author") ?? "";
  const name = person ? person.looseText("name") : text.replace(/\s*(<[^<>]*>)?\s*(\(\w+:[^()]*\))?$/, "");
  return name ? { name, email: person ? person.looseText("email") : /<([^<>]+)>/.exec(text)?.[1] } : undefined;
}

function flatpakOf(flatpak: Fields): FlatpakOptions {
  return {
    runtime: flatpak.text("runtime"),
    runtimeVersion: flatpak.text("runtimeVersion"),
    sdk: flatpak.text("sdk"),
    finishArgs: flatpak.list("finishArgs"),
  };
}

function describe(root: string, manifest: Record<string, unknown>): AppDescription {
  const own = new Fields(root, [], manifest);
  const app = own.object("girder").object("app");
  const id = app.text("id");
  if (id === undefined) throw app.fault(["id"], 'is missing. Give the app one, such as "org.example.Notes".');
  const reason = whyNotAnId(id);
  if (reason) {
    throw app.fault(["id"], `${JSON.stringify(id)} is not an application id like "org.example.Notes": ${reason}.`);
  }
  const lastPart = id.slice(id.lastIndexOf(".") + 1);
  const command = app.text("command");
  if (command !== undefined && !isCommandName(command)) {
    const rule = 'ASCII letters, digits and "_", and after the first also ".", "+" and "-"';
    throw app.fault(["command"], `${JSON.stringify(command)} cannot name a command. Use ${rule}.`);
  }
  const entry = app.text("entry");
  return {
    root,
    id,
    name: app.text("name") ?? lastPart,
    entry: entry && process.getBuiltinModule("node:path").resolve(root, entry),
    command: command ?? own.looseText("name")?.replace(/^@[^/]*\//, "") ?? lastPart.toLowerCase(),
    version: own.looseText("version") ?? "0.0.0",
    description: own.looseText("description"),
    author: authorOf(own),
    license: own.looseText("license"),
    homepage: own.looseText("homepage"),
    categories: app.list("categories") ?? [],
    mimeTypes: app.list("mimeTypes") ?? [],
    keywords: app.list("keywords") ?? [],
    flatpak: flatpakOf(app.object("flatpak")),
  };
}

/** The app that the package.json in `root` describes, if it describes one. A fault in it is an {@link AppError}. */
export function readApp(root: string): AppDescription | undefined {
  const manifest = readManifest(root);
  return manifest && describesApp(manifest) ? describe(root, manifest) : undefined;
}

/** The app that a folder belongs to: that of the nearest package.json with `girder.app`. Throws if there is none. */
export function findApp(folder: string): AppDescription {
  const { dirname, resolve } = process.getBuiltinModule("node:path");
  let nearest: string | undefined;
  for (let root = resolve(folder); ; root = dirname(root)) {
    const manifest = readManifest(root);
    if (manifest && describesApp(manifest)) return describe(root, manifest);
    if (manifest) nearest ??= root;
    if (dirname(root) === root) break;
  }
  if (nearest) throw new AppError(nearest, ["girder"], `girder.app is missing. Say what the app is:\n  ${EXAMPLE}`);
  throw new Error(`${folder} is in no app: neither it nor a folder above it has a package.json with\n  ${EXAMPLE}`);
}
