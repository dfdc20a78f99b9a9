/*
 * A context stays node-gtk's object, so that it passes to and from code that uses `gi.require()`. node-gtk's other
 * cairo classes cannot be passed to a library at all, and its methods check nothing, so Girder replaces those.
 */
import { gi, type NodeGtkModule } from "../../host/node-gtk.js";
import { addressOf, destroy, mark } from "./handles.js";
import type { Address } from "./native.js";

interface NativeContext {
  new (external: unknown): object;
  readonly prototype: object;
}

type Methods = Readonly<Record<string, (this: unknown, ...args: unknown[]) => unknown>>;

let native: { readonly Context: NativeContext; readonly methods: Methods } | undefined;

export function rememberNativeContext(module: NodeGtkModule): void {
  const Context = module["Context"] as NativeContext;
  native = { Context, methods: { ...Context.prototype } };
}

/** node-gtk's class as it was before Girder changed it. */
export function nativeContext(): NonNullable<typeof native> {
  // Any use of node-gtk's module builds it, and then has it remembered.
  if (!native) Reflect.has(gi.require("cairo", "1.0"), "Context");
  return native!;
}

/** Wraps a reference that the caller owns. */
export function adoptContext(external: unknown): object {
  const context = new (nativeContext().Context)(external);
  const address = gi.System.addressOf(context);
  // node-gtk has taken a reference of its own.
  destroy("Context", address);
  return mark(context, "Context", address);
}

export function addressOfContext(value: unknown): Address | undefined {
  return addressOf(value, "Context") ?? markNodeGtkContext(value);
}

function markNodeGtkContext(value: unknown): Address | undefined {
  try {
    // V8 itself checks the receiver of a native method.
    nativeContext().methods.status!.call(value);
  } catch {
    return undefined;
  }
  return addressOf(mark(value as object, "Context", gi.System.addressOf(value as object)), "Context");
}
