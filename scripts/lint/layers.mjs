// An ESLint rule that keeps imports going one way. docs/architecture.md draws the arrows.
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

const bindings = ["generated", "src/runtime"];
const generatorBase = [
  "gir",
  "src/app-data",
  "src/app-description",
  "src/i18n/places",
  "src/files",
  "src/xml",
  "src/markup",
  "src/runtime/spec",
  "src/runtime/names",
  "src/runtime/types/tables",
  "src/runtime/types/abbreviations",
];

/** What each folder may import besides itself. A folder that is not here is free. */
const allowed = {
  "src/files": [],
  "src/xml": [],
  "src/markup": ["src/xml", "gir/rules", "gir/markup"],
  "src/app-description": ["src/files"],
  "src/reactive": ["src/runtime/errors/reporting"],
  "src/runtime": ["node-gtk", "gir"],
  "src/i18n": bindings,
  "src/builder": [...bindings, "src/xml", "src/markup"],
  "src/object": [...bindings, "src/markup", "src/builder"],
  "src/app-data": ["src/cli/system"],
  "src/app-compiler": [
    "generator/messages",
    "generator/settings",
    "src/app-data",
    "src/app-description",
    "src/files",
    "src/xml",
  ],
  "src/app": [
    ...bindings,
    "src/app-data",
    "src/app-description",
    "src/files",
    "src/i18n",
    "src/reactive",
    "src/ui",
    "src/components",
  ],
  "src/ui": [...bindings, "src/markup", "src/builder", "src/object", "src/i18n"],
  "src/components": [...bindings, "src/markup", "src/object", "src/ui", "src/reactive"],
  "src/testing": [...bindings, "src/files", "src/object", "src/ui", "src/reactive", "src/components"],
  "src/preview": [
    ...bindings,
    "generator/ui/app",
    "src/files",
    "src/xml",
    "src/markup",
    "src/builder",
    "src/object",
    "src/ui",
  ],
  "src/ship": [
    "generator",
    "gir",
    "src/app-compiler",
    "src/app-data",
    "src/app-description",
    "src/cli/shell-quote",
    "src/cli/system",
    "src/files",
    "src/markup",
    "src/xml",
  ],
  "src/cli": ["src", "generated", "generator", "gir"],
  gir: ["src/runtime/spec"],
  generator: generatorBase,
  examples: ["generated", "girder-gtk"],
};

/** Folders that stand on each other, lowest first. None imports a later one of its list. */
const orders = [
  ["parse", "analyse", "emit"].map((stage) => `generator/${stage}`),
  ["errors", "host", "types", "lifetime", "checks", "members", "loop", "libraries"].map(
    (room) => `src/runtime/${room}`,
  ),
];

/** Only src/runtime/host may load these. */
const hostOnly = ["node-gtk", "src/runtime/host/node-gtk"];

const isWithin = (path, folder) => path === folder || path.startsWith(`${folder}/`);

/** Where an import leads, as a path from the root without its extension. Other packages than ours are no concern. */
function targetOf(specifier, file) {
  if (specifier.startsWith(".")) return relative(root, resolve(dirname(file), specifier)).replace(/\.[cm]?[jt]s$/, "");
  if (isWithin(specifier, "girder-gtk/gi")) return "generated";
  return ["girder-gtk", "node-gtk"].find((name) => isWithin(specifier, name));
}

function mayImport(path, layer, target) {
  for (const order of orders) {
    const place = order.findIndex((folder) => isWithin(path, folder));
    if (place >= 0 && order.slice(place + 1).some((later) => isWithin(target, later))) return false;
  }
  return [layer, "src/package-root", ...allowed[layer]].some((folder) => isWithin(target, folder));
}

export const layers = {
  meta: { type: "problem", messages: { against: "{{path}} must not import {{target}}. See docs/architecture.md." } },
  create(context) {
    const path = relative(root, context.filename);
    const layer = Object.keys(allowed).find((folder) => isWithin(path, folder));
    const check = ({ source, importKind }) => {
      const target = typeof source?.value === "string" && targetOf(source.value, context.filename);
      // The runtime's signatures name generated types, which loads nothing.
      const isErased = importKind === "type" && target === "generated" && layer === "src/runtime";
      const leavesHost = importKind !== "type" && hostOnly.includes(target) && !isWithin(path, "src/runtime/host");
      if (!layer || !target || isErased || (!leavesHost && mayImport(path, layer, target))) return;
      context.report({ node: source, messageId: "against", data: { path, target } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
