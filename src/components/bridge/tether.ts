import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { aliasOf, onDeinit } from "../../reactive/internal.js";

/** The wrapper's other listeners may lead back to the owner, so not even the tether is held from here. */
const orphans = new FinalizationRegistry<WeakRef<{ cut(): void }>>((tether) => tether.deref()?.cut());

/** A change listener that does not keep its owner alive, and that comes off the wrapper when the owner is freed. */
export class Tether<Owner extends object> {
  static readonly #holding: { letGo(): void }[] = [];

  readonly #owner: WeakRef<Owner>;
  readonly #wrapper: ReadonlyDataWrapper<unknown>;
  readonly #changed: (owner: Owner, value: unknown) => void;
  #id: number;
  #ownsWrapper = false;
  /** The owner, until the current job ends. A WeakRef holds it that long too, but is slow to ask each time. */
  #held: Owner | undefined;

  /** @param changed Must not refer to the owner, but through its argument. */
  constructor(owner: Owner, wrapper: ReadonlyDataWrapper<unknown>, changed: (owner: Owner, value: unknown) => void) {
    this.#owner = new WeakRef(owner);
    // The wrapper object itself may keep the owner alive.
    this.#wrapper = aliasOf(wrapper);
    this.#changed = changed;
    this.#id = this.#listen();
    orphans.register(owner, new WeakRef(this), this);
  }

  /** Makes `cut` deinit the wrapper, and a deinit of the wrapper call `ended`. */
  ownWrapper(ended: (owner: Owner) => void): void {
    this.#ownsWrapper = true;
    onDeinit(this.#wrapper, () => {
      const owner = this.#owner.deref();
      if (owner) ended(owner);
    });
  }

  /** Takes the wrapper's present value as known, so that even a change back to the last one is reported. */
  renew(): void {
    if (this.#wrapper.removeChangeListener(this.#id)) this.#id = this.#listen();
  }

  cut(): void {
    orphans.unregister(this);
    if (this.#ownsWrapper) this.#wrapper.deinit();
    else this.#wrapper.removeChangeListener(this.#id);
  }

  #listen(): number {
    return this.#wrapper.addChangeListener(Tether.#tell<Owner>, this);
  }

  static #tell<Owner extends object>(value: unknown, tether: Tether<Owner>): void {
    const owner = tether.#held ?? tether.#hold();
    if (owner) tether.#changed(owner, value);
  }

  #hold(): Owner | undefined {
    if (Tether.#holding.push(this) === 1) void Promise.resolve().then(Tether.#letGo);
    return (this.#held = this.#owner.deref());
  }

  static #letGo(): void {
    for (const tether of Tether.#holding.splice(0)) tether.letGo();
  }

  /** For this class only. */
  letGo(): void {
    this.#held = undefined;
  }
}
