import { decodeXml } from "../xml/decode.js";
import { XmlSource } from "../xml/source.js";
import { withUiErrors } from "./ui-error.js";

/** The decoded text of a `.ui` file. */
export class UiSource extends XmlSource {
  /** The Blueprint text that this was compiled from. */
  readonly origin?: UiSource | undefined;

  constructor(file: string, text: string, origin?: UiSource) {
    super(file, text);
    this.origin = origin;
  }
}

/** Turns a file as someone saved it into the text that GTK expects. */
export function decodeUi(input: Uint8Array | string, file: string): UiSource {
  return withUiErrors(() => decodeXml(input, file));
}
