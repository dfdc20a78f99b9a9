import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../src/package-root.js";
import { parseId } from "./namespace-id.js";

export interface NamespaceReport {
  /** How many symbols and members are bound. */
  readonly bound: number;
  /** The version that it was cut to, if it was. */
  readonly target?: string;
  /** Each `symbol` as the GIR spells it: `Gtk.Widget.set_name`, `Gtk.Widget:name`, `Gtk.Widget::show`. */
  readonly skipped: readonly { readonly symbol: string; readonly reason: string }[];
}

/** The content of `report.json`. */
export interface Report {
  /** By id, such as `Gtk-4.0`. */
  readonly namespaces: Readonly<Record<string, NamespaceReport>>;
}

/** The version of the format of `report.json`. */
const FORMAT = 1;

export const REPORT_FILE = "report.json";

/** Where `girder-gtk/gi/*` resolves. */
export const DEFAULT_FOLDER: string = join(packageRoot, "generated");

/** Nothing if the text is not a report. One of another format counts as empty. */
export function parseReport(text: string): Report | undefined {
  try {
    const { namespaces, format = FORMAT } = JSON.parse(text) as Report & { readonly format?: unknown };
    if (format !== FORMAT) return typeof format === "number" && namespaces ? { namespaces: {} } : undefined;
    const isValid = Object.entries(namespaces).every(
      ([id, { bound, skipped }]) => parseId(id) && typeof bound === "number" && Array.isArray(skipped),
    );
    return isValid ? { namespaces } : undefined;
  } catch {
    return undefined;
  }
}

export function readReport(folder: string): Report | undefined {
  try {
    return parseReport(readFileSync(join(folder, REPORT_FILE), "utf8"));
  } catch {
    return undefined;
  }
}

/** The ids of the namespaces that a folder holds bindings for. */
export function generatedNamespaces(folder: string = DEFAULT_FOLDER): string[] {
  return Object.keys(readReport(folder)?.namespaces ?? {});
}

/** JSON with one line for each skip, so that it can be searched with `grep`. */
export function emitReport({ namespaces }: Report): string {
  const entries = Object.keys(namespaces)
    .sort()
    .map((id) => {
      const { bound, target, skipped } = namespaces[id] as NamespaceReport;
      const lines = skipped.map(
        ({ symbol, reason }) =>
          `\n        { "symbol": ${JSON.stringify(symbol)}, "reason": ${JSON.stringify(reason)} }`,
      );
      const cut = target ? `\n      "target": ${JSON.stringify(target)},` : "";
      return `    "${id}": {\n      "bound": ${bound},${cut}\n      "skipped": [${lines.join(",")}\n      ]\n    }`;
    });
  return `{\n  "format": ${FORMAT},\n  "namespaces": {\n${entries.join(",\n")}\n  }\n}\n`;
}
