/* One Gio action, tied to the functions and wrappers of its spec. */
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { isDeinited, isSettable, isWrapper } from "../../reactive/internal.js";
import { describe, suggestion } from "../../runtime/errors/describe.js";
import { parseSignature } from "../../runtime/libraries/GLib/variant/signature.js";
import { pack } from "../pack.js";

export interface UntypedSpec {
  readonly activate?: ((argument?: unknown) => unknown) | undefined;
  readonly accelerator?: string | readonly string[] | undefined;
  readonly enabled?: boolean | ReadonlyDataWrapper<boolean> | undefined;
  readonly parameter?: string | undefined;
  readonly state?: ReadonlyDataWrapper<unknown> | undefined;
}

const FIELDS = ["activate", "accelerator", "enabled", "parameter", "state"];

function checkSpec(place: string, name: string, spec: UntypedSpec): void {
  const refuse = (what: string, wanted: string, value: unknown): never => {
    throw new TypeError(`${place}${what} must be ${wanted}, got ${describe(value)}`);
  };
  if (!/^[a-zA-Z0-9.-]+$/.test(name)) throw new TypeError(`${place}: a name has only letters, digits, "-" and "."`);
  if (typeof spec !== "object" || spec === null) refuse("", "an object, such as { activate }", spec);
  const unknown = Object.keys(spec).find((field) => !FIELDS.includes(field));
  if (unknown) throw new TypeError(`${place} has no field "${unknown}".${suggestion(unknown, FIELDS)}`);
  const { activate, enabled = true, parameter, state } = spec;
  if (activate !== undefined && typeof activate !== "function") refuse(".activate", "a function", activate);
  if (typeof enabled !== "boolean" && !isWrapper(enabled)) refuse(".enabled", "a boolean or a wrapper", enabled);
  if (state !== undefined && !isWrapper(state)) refuse(".state", "a DataWrapper", state);
  try {
    if (parameter !== undefined) parseSignature(parameter);
  } catch {
    refuse(".parameter", 'a variant signature, such as "s"', parameter);
  }
}

/** The signature of a state: the parameter's, or else what its value suggests. */
function stateTypeOf(place: string, { parameter, state }: UntypedSpec): string | undefined {
  if (!state) return undefined;
  const kind = typeof state.get();
  const types: Partial<Record<typeof kind, string>> = { boolean: "b", string: "s", number: "d", bigint: "x" };
  const type = parameter ?? types[kind];
  if (type) return type;
  throw new TypeError(`${place}.state holds ${describe(state.get())}. Give its variant signature as the parameter`);
}

/** A wrapper may outlive a window, so its listener goes when the action does. */
const listeners = new FinalizationRegistry<{ wrapper: WeakRef<ReadonlyDataWrapper<unknown>>; id: number }>(
  ({ wrapper, id }) => wrapper.deref()?.removeChangeListener(id),
);

/**
 * C holds the Gio action, and the app's functions often name the window that has it. So the action and the wrappers
 * reach this object weakly, and it lives as long as what it was added to.
 */
export class Action {
  readonly gio: Gio.SimpleAction;
  readonly #place: string;
  readonly #spec: UntypedSpec;
  readonly #stateType: string | undefined;

  constructor(name: string, spec: UntypedSpec) {
    const place = `addActions: ${JSON.stringify(name)}`;
    checkSpec(place, name, spec);
    const { enabled = true, state } = spec;
    const stateType = stateTypeOf(place, spec);
    const parameter = spec.parameter ?? (stateType === "b" ? undefined : stateType);
    this.#place = place;
    this.#spec = spec;
    this.#stateType = stateType;
    this.gio = new Gio.SimpleAction({
      name,
      enabled: Boolean(typeof enabled === "boolean" ? enabled : enabled.get()),
      parameterType: parameter === undefined ? undefined : new GLib.VariantType(parameter),
      state: stateType === undefined ? undefined : pack(`${place}.state`, stateType, state?.get()),
    });
    Action.#connect(new WeakRef(this), this.gio, spec);
  }

  /** Static, so that no handler has the action or its spec in scope. */
  static #connect(self: WeakRef<Action>, gio: Gio.SimpleAction, { enabled, state }: UntypedSpec): void {
    const forward =
      <Value>(method: (action: Action, value: Value) => unknown) =>
      (value: Value): unknown => {
        const action = self.deref();
        return action && method(action, value);
      };
    gio.on("activate", forward(Action.#activated));
    if (state) gio.on("change-state", forward(Action.#requested));
    if (state) gio.on("notify::state", forward(Action.#stateWasSet));
    for (const wrapper of [enabled, state]) {
      if (typeof wrapper !== "object") continue;
      const id = wrapper.addChangeListener(forward(Action.#refresh));
      listeners.register(self.deref()!, { wrapper: new WeakRef(wrapper), id });
    }
  }

  static #activated(action: Action, parameter: GLib.Variant | null): unknown {
    const { activate, state } = action.#spec;
    if (state) Action.#requested(action, parameter ?? new GLib.Variant("b", !action.gio.getState()?.unpack()));
    return parameter ? activate?.(parameter.deepUnpack()) : activate?.();
  }

  static #requested(action: Action, value: GLib.Variant | null): void {
    const { state } = action.#spec;
    if (value && state && !isDeinited(state) && isSettable(state)) state.set(value.deepUnpack());
  }

  /** `setState` on the Gio action reaches the wrapper too. */
  static #stateWasSet(action: Action): void {
    const value = action.gio.getState();
    if (value?.print(true) !== action.#packedState()?.print(true)) Action.#requested(action, value);
  }

  static #refresh(action: Action): void {
    const { enabled } = action.#spec;
    if (typeof enabled === "object" && !isDeinited(enabled)) action.gio.enabled = Boolean(enabled.get());
    const state = action.#packedState();
    if (state) action.gio.setState(state);
  }

  #packedState(): GLib.Variant | undefined {
    const { state } = this.#spec;
    if (!state || isDeinited(state) || this.#stateType === undefined) return undefined;
    return pack(`${this.#place}.state`, this.#stateType, state.get());
  }
}
