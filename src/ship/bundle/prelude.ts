/** The name under which a bundle's modules reach the helpers below. */
export const HELPERS = "__girder";

/**
 * Makes a bundle a CommonJS script that lies in `lib/<command>/`, which spares the start of Node's module loader. Each
 * module still sees the `import.meta` of its own place there, and `await` works at its top.
 */
export function asScript(bundle: string): string {
  return `"use strict";
const ${HELPERS} = {
  load: (place) => require(__dirname + "/" + place),
  read: (place, encoding) => require("node:fs").readFileSync(__dirname + "/" + place, encoding),
  meta(place, main) {
    const filename = __dirname + "/" + place;
    const { pathToFileURL } = require("node:url");
    return {
      main,
      filename,
      dirname: require("node:path").dirname(filename),
      get url() { return pathToFileURL(filename).href; },
      resolve(name) {
        if (/^(\\.{0,2}\\/|\\w+:)/.test(name)) return new URL(name, this.url).href;
        return pathToFileURL(require("node:module").createRequire(filename).resolve(name)).href;
      },
    };
  },
};
(async () => {
${bundle}})();
`;
}
