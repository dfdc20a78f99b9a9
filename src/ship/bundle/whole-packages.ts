/* Packages that come along as files, with those that they depend on. */
import { basename, dirname, join, relative } from "node:path";
import { nodeAbi } from "../../cli/system/node-version.js";
import type { NpmPackage, Packages } from "../packages.js";
import { filesBelow, isVisible } from "./named-files.js";

/** Packages that serve only while another is installed or compiled. */
const INSTALLERS = ["node-gyp", "prebuild-install", "nan", "node-addon-api", "girder-gtk"];
/** Of node-gtk's dependencies, these are what its library loads. The others serve its command and its install. */
const NODE_GTK_NEEDS = ["lodash.camelcase", "lodash.snakecase"];

/** What a compiler reads or leaves behind. The latter also holds paths of the machine. */
const BUILD_LITTER = /\.([cho]|cc|cpp|hpp|a|gypi?|mk|map|md|d\.[cm]?ts|tsbuildinfo)$|Makefile$|^obj(\.target)?$/;
/** At a package's top. Its licence goes to `share/licenses`. */
const BESIDE_THE_CODE = /^((tests?|bench(marks?)?)(\.[jt]s)?|__tests__|coverage|LICEN[CS]E(\.txt)?)$/;

function isNeeded(one: NpmPackage, path: string): boolean {
  const inside = relative(one.folder, path);
  if (!isVisible(path) || BUILD_LITTER.test(basename(path)) || BESIDE_THE_CODE.test(inside)) return false;
  if (one.name === "node-gtk") {
    const isOtherBuild = dirname(inside) === "lib/binding" && basename(inside) !== nodeAbi;
    return /^(package\.json$|lib\b(?!\/(inspect\.js|esm)))/.test(inside) && !isOtherBuild;
  }
  const platform = /(?:^|\/)prebuilds\/(\w+)-([\w+]+)/.exec(inside);
  return !platform || (platform[1] === process.platform && Boolean(platform[2]?.includes(process.arch)));
}

function dependenciesOf(one: NpmPackage): string[] {
  if (one.name === "node-gtk") return NODE_GTK_NEEDS;
  const names = Object.keys({ ...one.dependencies, ...one.optionalDependencies, ...one.peerDependencies });
  return names.filter((name) => !INSTALLERS.includes(name) && !name.startsWith("@types/")).sort();
}

/** Lays packages out so that Node finds for each the version that it has now. */
export class WholePackages {
  /** By place. */
  readonly placed = new Map<string, NpmPackage>();
  readonly #packages: Packages;

  constructor(packages: Packages) {
    this.#packages = packages;
  }

  add(one: NpmPackage): void {
    const place = this.#packages.placeOfPackage(one);
    if (this.placed.has(place)) return;
    this.placed.set(place, one);
    this.#placeDependencies(one, place);
  }

  /** Makes `name` resolve, from the folder `from` of the built app, to `one`. Returns its place if that is new. */
  #provide(name: string, one: NpmPackage, from: string): string | undefined {
    const onTop = `node_modules/${name}`;
    let place = this.#packages.placeOfPackage(one) === onTop ? onTop : undefined;
    for (let folder = from; folder !== "."; folder = dirname(folder)) {
      const nearer = this.placed.get(`${folder}/${onTop}`);
      if (nearer === one) return undefined;
      if (!nearer) continue;
      place = undefined;
      break;
    }
    place ??= join(from, onTop);
    if (this.placed.has(place)) return undefined;
    this.placed.set(place, one);
    return place;
  }

  /** For a package that bundled code loads by its name. */
  addFor(name: string, one: NpmPackage, from: string): void {
    const place = this.#provide(name, one, from);
    if (place) this.#placeDependencies(one, place);
  }

  #placeDependencies(one: NpmPackage, place: string): void {
    // All are placed before any of their own, which must not hide them.
    const fresh = dependenciesOf(one).flatMap((name) => {
      const dependency = this.#packages.find(name, one.folder);
      const at = dependency && this.#provide(name, dependency, place);
      return at ? [[dependency, at] as const] : [];
    });
    for (const [dependency, at] of fresh) this.#placeDependencies(dependency, at);
  }

  /** Each file's place, and where it comes from. */
  files(): [place: string, file: string][] {
    return [...this.placed].flatMap(([place, one]) =>
      filesBelow(one.folder, (path) => isNeeded(one, path)).map((file): [string, string] => [
        join(place, relative(one.folder, file)),
        file,
      ]),
    );
  }
}
