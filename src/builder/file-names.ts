import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { RelativeFile } from "../markup/companion.js";
import { faultAt, type UiFault } from "../markup/fault.js";
import { holdsEmbeddedUi, parseEmbeddedUi } from "../markup/parse.js";
import { attribute, dashed, textOffset, walk, type UiDocument, type UiElement } from "../markup/tree.js";
import type { Edit } from "../markup/rewrite/edits.js";
import { escapeXml } from "../xml/entities.js";
import { liveTypes } from "./types/live-types.js";
import { imageProblem } from "./resources.js";

/** GtkBuilder knows the folder only of a file that it reads itself, and never that of a template. */
export function absoluteFileName(file: RelativeFile, base: URL): Edit {
  let text = locate(file.path, base, file.as);
  for (let level = 0; level <= (file.depth ?? 0); level++) text = escapeXml(text);
  return { start: file.start, end: file.end, text };
}

function locate(name: string, base: URL, as: RelativeFile["as"]): string {
  if (base.protocol !== "file:" && !name.startsWith("/")) {
    return new URL(name.split("/").map(encodeURIComponent).join("/"), base).href;
  }
  const path = base.protocol === "file:" ? resolve(dirname(`${fileURLToPath(base)}.`), name) : name;
  return as === "uri" ? pathToFileURL(path).href : path;
}

const TEXTURES = new Set(["GdkPaintable", "GdkTexture"]);

/** Finds the images that are resources and cannot be loaded, in a file whose names are already absolute. */
export function missingImages({ source, root }: UiDocument): UiFault[] {
  const faults: UiFault[] = [];
  const visit = (element: UiElement, parent: UiElement | undefined): void => {
    if (holdsEmbeddedUi(element, parent)) return walk(parseEmbeddedUi(source, element).root, visit);
    if (!element.text.startsWith("resource:///") || !TEXTURES.has(valueType(element, parent) ?? "")) return;
    const problem = imageProblem(element.text);
    if (problem) faults.push(faultAt(source, textOffset(element), `Cannot load the image: ${problem}.`));
  };
  walk(root, visit);
  return faults;
}

function valueType(element: UiElement, parent: UiElement | undefined): string | undefined {
  if (element.name === "constant") return attribute(element, "type");
  if (element.name === "setter") return attribute(element, "property")?.endsWith("paintable") ? "GdkPaintable" : "";
  if (element.name !== "property" || !parent) return undefined;
  const owner = liveTypes.type(attribute(parent, "class") ?? "") ?? liveTypes.type(attribute(parent, "parent") ?? "");
  return owner?.kind === "class" ? owner.property(dashed(attribute(element, "name") ?? ""))?.type : undefined;
}
