// Reads every XML file that Girder meets. `bulk.ts` is not here: it loads fast-xml-parser, which an app must not pay for.
export { decodeXml } from "./decode.js";
export { escapeXml } from "./entities.js";
export { XmlError } from "./error.js";
export { faultAt, faultOfFile, formatFault, type Fault } from "./fault.js";
export { DEFAULT_LIMITS } from "./limits.js";
export { parseXml } from "./parse.js";
export { readXmlFile } from "./read.js";
export { XmlSource, type Position } from "./source.js";
export { attribute, attributeNode, childrenNamed, textOffset, walk } from "./tree.js";
export type { XmlAttribute, XmlElement } from "./tree.js";
