import { XmlError } from "./error.js";

export const DEFAULT_LIMITS = {
  /** A window of 10,000 objects takes about 2 MiB. */
  maxBytes: 32 * 1024 * 1024,
  /** 250 widgets inside each other. GTK measures, draws and frees widgets by recursion, and so does the checker. */
  maxDepth: 512,
} as const;

export function checkSize(bytes: number, maxBytes: number, file: string): void {
  if (bytes > maxBytes) throw new XmlError(file, 0, `The file is larger than the limit of ${maxBytes / 2 ** 20} MiB.`);
}
