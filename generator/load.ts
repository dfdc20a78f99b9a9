import { digest } from "./cache.js";
import { checkChains } from "./chains.js";
import { GeneratorError, type Place } from "./errors.js";
import { MAX_CHAIN } from "./limits.js";
import { adviceOnMissing, findGir, readGir } from "./locate.js";
import { idOf, nameOf } from "./namespace-id.js";
import type { Namespace } from "./parse/model.js";
import { parseRepository } from "./parse/repository.js";

export interface Loaded {
  /** Each after those that it includes. */
  readonly namespaces: readonly Namespace[];
  /** By id, the digest of each file. */
  readonly inputs: Readonly<Record<string, string>>;
}

/** An `<include>`, or with no place, a request of the user's. */
interface Request {
  readonly id: string;
  readonly place?: Place;
}

interface Read {
  readonly request: Request;
  readonly namespace: Namespace;
  readonly digest: string;
  /** The length of its longest chain of includes. */
  readonly depth: number;
}

/** Two versions of one namespace are asked for. */
export class VersionConflict extends GeneratorError {}

const describe = ({ id, place }: Request): string =>
  `${id} (${place ? `included at ${place.file}:${place.line}` : "asked for"})`;

/** Some file systems would not tell two names that differ in case apart. */
const keyOf = (id: string): string => nameOf(id).toLowerCase();

/** Parses GIR files, with all that they include. */
export class Loader {
  readonly #folders: readonly string[];
  readonly #onRead: (id: string) => void;
  #read = new Map<string, Read>();

  constructor(folders: readonly string[], onRead: (id: string) => void = () => {}) {
    this.#folders = folders;
    this.#onRead = onRead;
  }

  get loaded(): Loaded {
    const all = [...this.#read.values()];
    return {
      namespaces: all.map(({ namespace }) => namespace),
      inputs: Object.fromEntries(all.map((one) => [one.request.id, one.digest])),
    };
  }

  /** Adds nothing where it throws. */
  add(id: string): void {
    const before = new Map(this.#read);
    try {
      this.#load({ id }, []);
      if (this.#read.size > before.size) checkChains(this.loaded.namespaces);
    } catch (error) {
      this.#read = before;
      throw error;
    }
  }

  #load(request: Request, chain: readonly Request[]): number {
    const { id, place } = request;
    const start = chain.findIndex((outer) => outer.id === id);
    if (start >= 0) {
      const ring = [...chain.slice(start), request].map((one) => one.id);
      throw new GeneratorError(`the includes form a cycle: ${ring.join(" -> ")}`, place);
    }
    const known = this.#read.get(keyOf(id));
    const rival = known?.request ?? chain.find((outer) => keyOf(outer.id) === keyOf(id));
    if (rival && rival.id !== id) {
      const cause = `two versions of ${nameOf(id)} cannot be used together: ${describe(rival)} and ${describe(request)}`;
      throw new VersionConflict(cause, place ?? rival.place);
    }
    if (chain.length + (known?.depth ?? 0) > MAX_CHAIN) {
      throw new GeneratorError(`includes are nested more than ${MAX_CHAIN} deep`, place);
    }
    if (known) return known.depth;

    const { namespace, bytes } = this.#parse(request);
    const hash = digest(bytes);
    let depth = 0;
    for (const include of namespace.includes) {
      const inner = { id: idOf(include), place: { file: namespace.file, line: include.line } };
      depth = Math.max(depth, 1 + this.#load(inner, [...chain, request]));
    }
    this.#read.set(keyOf(id), { request, namespace, digest: hash, depth });
    return depth;
  }

  #parse({ id, place }: Request): { namespace: Namespace; bytes: Uint8Array } {
    const file = findGir(id, this.#folders);
    if (!file) {
      const subject = place ? `it includes ${id}, and ${id}.gir` : `${id}.gir`;
      throw new GeneratorError(`${subject} was not found.${adviceOnMissing(id, this.#folders)}`, place);
    }
    this.#onRead(id);
    const bytes = readGir(file);
    const namespace = parseRepository(bytes, file);
    if (idOf(namespace) === id) return { namespace, bytes };
    throw new GeneratorError(`the file should hold ${id}, but holds ${idOf(namespace)}`, namespace);
  }
}

export function loadNamespaces(ids: readonly string[], folders: readonly string[]): Loaded {
  const loader = new Loader(folders);
  for (const id of ids) loader.add(id);
  return loader.loaded;
}
