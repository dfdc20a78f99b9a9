import type Gtk from "girder-gtk/gi/Gtk";
import { writeFileAtomic } from "../files/index.js";
import { screenshot } from "../ui/screenshot.js";
import { createActions, type Actions } from "./actions.js";
import { describeTree } from "./describe.js";
import { checkFaults, collectFaults, withoutFaults } from "./faults.js";
import { createQueries, type Queries } from "./queries.js";
import { settleWindow } from "./settle.js";
import { SHOW_TIMEOUT_MS, stage, type Stage, type Subject } from "./subjects.js";
import { resize } from "./tasks/resize.js";
import { widgetOf, type Target } from "./target.js";
import { retry, type WaitOptions } from "./wait.js";
import { Windows } from "./windows.js";

export interface RenderOptions {
  /** The window's size. By default it is as large as its content asks. */
  readonly width?: number;
  readonly height?: number;
}

/**
 * A window under test, with the dialogs and other windows that it opens.
 * A handler's exception or a GTK critical is thrown by the call that is running, or else by the next one.
 */
export interface Screen extends Queries, Actions, Disposable {
  /** The window that was rendered, or the one that was made around the widget. */
  readonly window: Gtk.Window;
  /** The queries over one widget and what is inside it. */
  within(target: Target): Queries;
  /** Calls `attempt` until it neither throws nor returns `false`, and resolves with its result. */
  waitFor<T>(attempt: () => T | Promise<T>, options?: WaitOptions): Promise<T>;
  /** A PNG of the window, or of one widget. It is also saved, if a path is given. */
  screenshot(path?: string, target?: Target): Promise<Uint8Array>;
  /** Gives the window another size. Resolves to `false` if its content keeps it from being that small. */
  resize(size: RenderOptions): Promise<boolean>;
  /** The widget tree, as a failed query prints it. */
  tree(): string;
  /** Destroys the windows. Call it at the end of each test: it throws the errors that no other call has. */
  close(): void;
}

/** Shows a component, a GTK widget, a window, a dialog or an application, and resolves when it has been drawn. */
export async function render(subject: Subject, options: RenderOptions = {}): Promise<Screen> {
  const stopCollecting = collectFaults();
  let staged: Stage;
  try {
    const coming = stage(subject);
    staged = coming instanceof Promise ? await coming : coming;
  } catch (error) {
    stopCollecting();
    throw error;
  }
  const { window } = staged;
  // A transition would leave widgets half shown when an action ends.
  window.getSettings().gtkEnableAnimations = false;
  const [defaultWidth, defaultHeight] = window.getDefaultSize();
  window.setDefaultSize(options.width ?? defaultWidth, options.height ?? defaultHeight);

  const windows = new Windows(window);
  let closed = false;

  function close(): void {
    if (closed) return;
    closed = true;
    try {
      staged.leave?.();
      windows.destroy();
    } finally {
      stopCollecting();
    }
    checkFaults();
  }

  const screen: Screen = {
    ...createQueries(() => windows.list()),
    ...createActions(windows),
    window,
    within(target) {
      const root = widgetOf(target, "within");
      return createQueries(() => [root]);
    },
    waitFor: (attempt, waitOptions) => retry(() => notFalse(attempt), waitOptions),
    screenshot: (path, target = window) =>
      withoutFaults(async () => {
        const png = await screenshot(widgetOf(target, "screenshot"));
        if (path !== undefined) writeFileAtomic(path, png);
        return png;
      }),
    resize: (size) => withoutFaults(() => resize(window, size)),
    tree: () => describeTree(windows.list()),
    close,
    [Symbol.dispose]: close,
  };

  try {
    await withoutFaults(async () => {
      staged.present();
      await retry(() => notFalse(() => window.getMapped()), { timeout: SHOW_TIMEOUT_MS });
      await settleWindow(window);
    });
  } catch (error) {
    close();
    throw error;
  }
  return screen;
}

async function notFalse<T>(attempt: () => T | Promise<T>): Promise<T> {
  const result = await attempt();
  if (result === false) throw new Error(`Timed out waiting for ${String(attempt)}`);
  return result;
}
