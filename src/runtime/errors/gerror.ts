/** The string of the quark behind each enum of error codes. */
const errorDomains = new WeakMap<object, string>();

export function setErrorDomain(codes: object, domain: string): void {
  errorDomains.set(codes, domain);
}

/** An error that a GLib-based library reported. */
export class GError extends Error {
  /** The string of the error's quark, such as `"g-io-error-quark"`. */
  readonly domain: string;
  readonly code: number;

  /** @param domain An enum of error codes, such as `Gio.IOErrorEnum`, or a quark's string. */
  constructor(domain: object | string, code: number, message: string) {
    super(message);
    this.domain = domainOf(domain);
    this.code = code;
  }

  /** Whether the error belongs to this domain and, if one is given, has this code. */
  matches(domain: object | string, code?: number): boolean {
    return this.domain === domainOf(domain) && (code === undefined || this.code === code);
  }
}
GError.prototype.name = "GError";

function domainOf(domain: object | string): string {
  const quark = typeof domain === "string" ? domain : errorDomains.get(domain);
  if (quark === undefined) {
    throw new TypeError("GError: the domain must be an enum of error codes, such as Gio.IOErrorEnum, or a string");
  }
  return quark;
}
