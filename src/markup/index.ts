// What the generator and the loader both need of `.ui` text. Nothing here loads GTK or the generator.
export { COMPANION_FORMAT, RULES_REVISION } from "./companion.js";
export type { RelativeFile, UiCompanion, UiSummary, UiTypes } from "./companion.js";
export { faultAt, faultOfFile, formatFault, type UiFault } from "./fault.js";
export { holdsEmbeddedUi, parseEmbeddedUi, parseUi } from "./parse.js";
export { isBlueprint, readUiFile } from "./read.js";
export { decodeUi, UiSource } from "./source.js";
export { classesById, summarizeUi, templateOf } from "./summary.js";
export { attribute, attributeNode, childrenNamed, dashed, textOffset, walk } from "./tree.js";
export type { UiAttribute, UiDocument, UiElement } from "./tree.js";
export { errorAt, errorInFile, throwErrors, UiError } from "./ui-error.js";
