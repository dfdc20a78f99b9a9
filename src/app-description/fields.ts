import { AppError, type KeyPath } from "./app-error.js";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** One object of package.json, whose values are checked as they are read. */
export class Fields {
  readonly #root: string;
  readonly #keys: readonly string[];
  readonly #values: Record<string, unknown>;

  constructor(root: string, keys: readonly string[], values: Record<string, unknown>) {
    this.#root = root;
    this.#keys = keys;
    this.#values = values;
  }

  fault(place: KeyPath, reason: string): AppError {
    return new AppError(this.#root, [...this.#keys, ...place], `${[...this.#keys, place[0]].join(".")} ${reason}`);
  }

  #wrong(place: KeyPath, wanted: string, value: unknown): AppError {
    return this.fault(place, `must be ${wanted}, got ${JSON.stringify(value).slice(0, 80)}`);
  }

  text(key: string): string | undefined {
    const value = this.#values[key];
    if (value === undefined) return undefined;
    if (typeof value !== "string" || value.trim() === "") throw this.#wrong([key], "a string that is not empty", value);
    return value;
  }

  /** For the package's own fields, which npm fills with empty strings and knows in older shapes too. */
  looseText(key: string): string | undefined {
    const value = this.#values[key];
    return (typeof value === "string" && value.trim()) || undefined;
  }

  list(key: string): readonly string[] | undefined {
    const value = this.#values[key];
    if (value === undefined) return undefined;
    if (!Array.isArray(value)) throw this.#wrong([key], "an array of strings", value);
    return value.map((item: unknown, index) => {
      if (typeof item === "string" && item.trim() !== "") return item;
      throw this.#wrong([key, index], "an array of strings that are not empty", item);
    });
  }

  holdsObject(key: string): boolean {
    return isRecord(this.#values[key]);
  }

  /** A missing object counts as an empty one. */
  object(key: string): Fields {
    const value = this.#values[key] ?? {};
    if (!isRecord(value)) throw this.#wrong([key], "an object", value);
    return new Fields(this.#root, [...this.#keys, key], value);
  }
}
