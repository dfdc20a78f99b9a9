/* node-gtk's cairo context. Girder uses the same objects, so that they pass to and from `gi.require()` code. */
import { builtModule } from "./modules.js";
import { type External, type HostModule, native } from "./node-gtk.js";

interface NativeContext {
  new (pointer: External): object;
  readonly prototype: object;
}

type Methods = Readonly<Record<string, (this: unknown, ...args: unknown[]) => unknown>>;

let remembered: { readonly Context: NativeContext; readonly methods: Methods } | undefined;

/** Puts other classes in the place of node-gtk's, so that there is one set in the process. */
export function replaceCairoClasses(
  module: HostModule,
  names: readonly string[],
  find: (name: string) => unknown,
): void {
  const Context = module["Context"] as NativeContext;
  remembered = { Context, methods: { ...Context.prototype } };
  for (const name of names) {
    Object.defineProperty(module, name, { enumerable: true, configurable: true, get: () => find(name) });
  }
}

function original(): NonNullable<typeof remembered> {
  if (!remembered) builtModule("cairo");
  return remembered!;
}

export function contextPrototype(): object {
  return original().Context.prototype;
}

/** A context's methods as node-gtk compiled them. They check nothing. */
export function compiledContextMethods(): Methods {
  return original().methods;
}

/** The wrapper takes a reference of its own. */
export function wrapContext(pointer: External): object {
  return new (original().Context)(pointer);
}

/** Undefined for anything but a context. */
export function contextAddress(value: unknown): number | undefined {
  try {
    // V8 itself checks the receiver of a native method.
    original().methods["status"]!.call(value);
  } catch {
    return undefined;
  }
  return native.System.addressOf(value as object);
}
