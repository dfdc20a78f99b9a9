import { digest } from "./cache.js";
import { GeneratorError, type Place } from "./errors.js";
import { MAX_CHAIN } from "./limits.js";
import { adviceOnMissing, findGir, readGir } from "./locate.js";
import { idOf, parseId } from "./namespace-id.js";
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

const describe = ({ id, place }: Request): string =>
  `${id} (${place ? `included at ${place.file}:${place.line}` : "asked for"})`;

/** Parses the GIR files of the namespaces and of all that they include. */
export function loadNamespaces(
  ids: readonly string[],
  folders: readonly string[],
  onRead: (id: string) => void = () => {},
): Loaded {
  const namespaces: Namespace[] = [];
  const inputs: Record<string, string> = {};
  /** By name, with no version. Some file systems would not tell two that differ in case apart. */
  const requests = new Map<string, Request>();

  function load(request: Request, chain: readonly string[]): void {
    const { id, place } = request;
    if (chain.includes(id)) {
      throw new GeneratorError(
        `the includes form a cycle: ${[...chain.slice(chain.indexOf(id)), id].join(" -> ")}`,
        place,
      );
    }
    if (chain.length > MAX_CHAIN) throw new GeneratorError(`includes are nested more than ${MAX_CHAIN} deep`, place);
    const name = parseId(id)?.name ?? id;
    const earlier = requests.get(name.toLowerCase());
    if (earlier?.id === id) return;
    if (earlier) {
      throw new GeneratorError(
        `two versions of ${name} cannot be used together: ${describe(earlier)} and ${describe(request)}`,
        place ?? earlier.place,
      );
    }
    requests.set(name.toLowerCase(), request);

    const file = findGir(id, folders);
    if (!file) {
      const subject = place ? `it includes ${id}, and ${id}.gir` : `${id}.gir`;
      throw new GeneratorError(`${subject} was not found.${adviceOnMissing(id, folders)}`, place);
    }
    onRead(id);
    const bytes = readGir(file);
    inputs[id] = digest(bytes);
    const namespace = parseRepository(bytes, file);
    if (idOf(namespace) !== id) {
      throw new GeneratorError(`the file should hold ${id}, but holds ${idOf(namespace)}`, namespace);
    }
    for (const include of namespace.includes) {
      load({ id: idOf(include), place: { file, line: include.line } }, [...chain, id]);
    }
    namespaces.push(namespace);
  }

  for (const id of ids) load({ id }, []);
  return { namespaces, inputs };
}
