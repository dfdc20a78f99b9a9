// Makes a bundled file's imports cheaper, and leaves each line where its source map has it.
import { basename } from "node:path";

/** An ES import of one of Node's modules reads each of its lazy members, and so loads all that those need. */
function withoutBuiltinImports(code) {
  return code.replace(
    /^import (\{[^}]*\}) from ("node:[\w/]+");$/gm,
    (_, names, module) => `const ${names.replaceAll(" as ", ": ")} = process.getBuiltinModule(${module});`,
  );
}

/** esbuild imports each chunk that an entry point reaches, also one with nothing to run. */
function withoutIdleImports(code, outputs) {
  const idle = Object.entries(outputs)
    .filter(([, { inputs }]) => Object.values(inputs).every(({ bytesInOutput }) => bytesInOutput === 0))
    .map(([path]) => basename(path));
  return code.replace(/^import "\.\/(chunk-\w+\.js)";$/gm, (line, name) => (idle.includes(name) ? "" : line));
}

const TOOLS = /^(generator|src\/(cli|files|ship))\//;

/** `outputs` is from esbuild's metafile, and has `path` among its keys. */
export function withCheapImports(code, path, outputs) {
  const isTool = Object.keys(outputs[path].inputs).some((input) => TOOLS.test(input));
  return withoutIdleImports(isTool ? code : withoutBuiltinImports(code), outputs);
}
