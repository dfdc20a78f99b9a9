import Gio from "girder-gtk/gi/Gio";
import Gtk from "girder-gtk/gi/Gtk";
import { keysOf, parseAccelerator } from "../../components/input/accelerator.js";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describe } from "../../runtime/errors/describe.js";
import type { Unpacked } from "../variant-types.js";
import { Action, type UntypedSpec } from "./action.js";

/** An application, whose actions are `app.name`, or a window, whose actions are `win.name`. */
export type ActionTarget = Gio.Application | Gtk.Window | { readonly gtk: Gtk.Window };

export interface ActionSpec<Parameter = unknown> {
  /** Gets the unpacked parameter. Where there is a state, it has changed by then. */
  readonly activate?: NoInfer<Parameter extends string ? (argument: Unpacked<Parameter>) => unknown : () => unknown>;
  /** As in `"<Control>s"`. Menus show the first. */
  readonly accelerator?: string | readonly string[];
  readonly enabled?: boolean | ReadonlyDataWrapper<boolean>;
  /** A variant signature. With a `state` it is that of the state too. */
  readonly parameter?: Parameter & string;
  /** Bound both ways. Activating toggles a boolean, and sets any other state to the parameter. */
  readonly state?: NoInfer<
    ReadonlyDataWrapper<Parameter extends string ? Unpacked<Parameter> : boolean | string | number | bigint>
  >;
}

/** What an application or a window has been given. */
interface Holdings {
  readonly map: Gio.ActionMap;
  readonly actions: Map<string, Action>;
  readonly shortcuts: Map<string, Gtk.Shortcut[]>;
  controller?: Gtk.ShortcutController;
}

const holdingsByOwner = new WeakMap<object, Holdings>();

function ownerOf(target: unknown): Gio.Application | Gtk.Window {
  if (target instanceof Gio.Application) return target;
  const window = typeof target === "object" && target !== null && "gtk" in target ? target.gtk : target;
  if (window instanceof Gtk.Window) return window;
  throw new TypeError(`addActions takes an application or a window, got ${describe(target)}`);
}

function holdingsOf(owner: Gio.Application | Gtk.Window): Holdings {
  let holdings = holdingsByOwner.get(owner);
  if (holdings) return holdings;
  holdings = { map: actionMapOf(owner), actions: new Map(), shortcuts: new Map() };
  holdingsByOwner.set(owner, holdings);
  return holdings;
}

function actionMapOf(owner: Gio.Application | Gtk.Window): Gio.ActionMap {
  if (owner instanceof Gio.Application || owner instanceof Gtk.ApplicationWindow) return owner;
  const group = new Gio.SimpleActionGroup();
  owner.insertActionGroup("win", group);
  return group;
}

/** The window has the keys itself, so that they work with no application, as in a test. */
function setWindowShortcuts(window: Gtk.Window, name: string, triggers: readonly Gtk.KeyvalTrigger[]): void {
  const holdings = holdingsOf(window);
  for (const old of holdings.shortcuts.get(name) ?? []) holdings.controller?.removeShortcut(old);
  const shortcuts = triggers.map(
    (trigger) => new Gtk.Shortcut({ trigger, action: Gtk.NamedAction.new(`win.${name}`) }),
  );
  holdings.shortcuts.set(name, shortcuts);
  if (shortcuts.length > 0 && !holdings.controller) {
    // An application's accelerators, too, come before the focused widget's own keys.
    holdings.controller = new Gtk.ShortcutController({ propagationPhase: Gtk.PropagationPhase.CAPTURE });
    window.addController(holdings.controller);
  }
  for (const shortcut of shortcuts) holdings.controller?.addShortcut(shortcut);
}

function prepare(owner: Gio.Application | Gtk.Window, name: string, spec: UntypedSpec) {
  const action = new Action(name, spec);
  const accelerators = [spec.accelerator ?? []].flat();
  const refuse = (cause: string): never => {
    throw new TypeError(`addActions: ${JSON.stringify(name)}.accelerator: ${cause}`);
  };
  if (accelerators.length > 0 && action.gio.getParameterType()) refuse("a key cannot give the action its parameter");
  if (accelerators.length > 0 && owner instanceof Gio.Application && !(owner instanceof Gtk.Application)) {
    refuse("only a Gtk.Application has accelerators");
  }
  try {
    for (const accelerator of accelerators) keysOf(accelerator);
    return { name, action, accelerators };
  } catch (error) {
    if (error instanceof TypeError) return refuse(error.message);
    throw error;
  }
}

/**
 * Adds Gio actions and their accelerators to an application or a window, and returns them by name. An action replaces
 * one of the same name. After a mistake in any of them, none is added.
 *
 * @example addActions(window, { save: { accelerator: "<Control>s", activate: save }, wrap: { state: wrap } });
 */
export function addActions<const Parameters>(
  target: ActionTarget,
  actions: { readonly [Name in keyof Parameters]: ActionSpec<Parameters[Name]> },
): { readonly [Name in keyof Parameters]: Gio.SimpleAction };
export function addActions(target: ActionTarget, actions: object): Record<string, Gio.SimpleAction> {
  const owner = ownerOf(target);
  if (typeof actions !== "object" || actions === null || Array.isArray(actions)) {
    throw new TypeError(`addActions: the actions must be an object, by name, got ${describe(actions)}`);
  }
  const prepared = Object.entries(actions).map(([name, spec]: [string, UntypedSpec]) => prepare(owner, name, spec));
  const holdings = holdingsOf(owner);
  const [prefix, application] = owner instanceof Gio.Application ? ["app", owner] : ["win", owner.application];
  for (const { name, action, accelerators } of prepared) {
    holdings.actions.set(name, action);
    holdings.map.addAction(action.gio);
    if (!(owner instanceof Gio.Application)) setWindowShortcuts(owner, name, accelerators.map(parseAccelerator));
    // Menus and the shortcuts window ask the application.
    if (accelerators.length > 0 && application instanceof Gtk.Application) {
      application.setAccelsForAction(`${prefix}.${name}`, accelerators);
    }
  }
  return Object.fromEntries(prepared.map(({ name, action }) => [name, action.gio]));
}
