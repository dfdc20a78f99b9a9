/* What can be checked of Node and node-gtk at no cost. test/runtime/host/contract.test.ts checks the rest. */

/** The one version whose private record and wrappers this folder and src/native/host are written for. */
export const NODE_GTK_VERSION = "4.1.1";

const FUNCTIONS = [
  "Bootstrap",
  "GetModuleCache",
  "GetConstantValue",
  "GetInfoEntries",
  "MakeObjectClass",
  "MakeBoxedClass",
  "SetTypeMaterializer",
  "IsRunningMicrotasks",
];
const SYSTEM_FUNCTIONS = ["addressOf", "internalFieldCount", "convertGValue"];

const lackedBy = (holder: unknown, names: readonly string[]): string[] =>
  names.filter((name) => typeof Reflect.get(Object(holder), name) !== "function");

function nodeGtkError(fault: string): Error {
  return new Error(
    `This node-gtk does not fit Girder, which is written for node-gtk ${NODE_GTK_VERSION}: ${fault}.\n` +
      'Remove any override of its version from package.json, and run "npm install".',
  );
}

export function checkHost(native: { readonly System: unknown }, version: string | undefined): void {
  if (version !== NODE_GTK_VERSION) throw nodeGtkError(`it is version ${version}`);
  const lacking = [...lackedBy(native, FUNCTIONS), ...lackedBy(native.System, SYSTEM_FUNCTIONS)];
  if (lacking.length > 0) throw nodeGtkError(`it lacks ${lacking.join(", ")}`);
  if (lackedBy(process, ["_tickCallback"]).length > 0) {
    throw new Error(
      `Node ${process.versions.node} does not fit Girder: it lacks process._tickCallback. Use Node 20 to 24.`,
    );
  }
}
