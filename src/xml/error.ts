import { faultAt, formatFault, type Fault } from "./fault.js";
import { XmlSource } from "./source.js";

/** A file cannot be read as XML. The message starts with `file:line:column:`. */
export class XmlError extends Error {
  override readonly name = "XmlError";
  readonly source: XmlSource;
  readonly offset: number;
  /** The cause and the way out, without the place. */
  readonly reason: string;
  readonly fault: Fault;

  /** @param place The text, or for a fault of the whole file, its name. */
  constructor(place: XmlSource | string, offset: number, reason: string, options?: ErrorOptions) {
    const source = typeof place === "string" ? new XmlSource(place, "") : place;
    const fault = faultAt(source, offset, reason);
    super(formatFault(fault), options);
    this.source = source;
    this.offset = offset;
    this.reason = reason;
    this.fault = fault;
    // A printed error must not spill the whole file.
    Object.defineProperties(this, { source: { enumerable: false }, fault: { enumerable: false } });
  }
}
