/* What Girder needs of Node beyond its public interface. */
import { native } from "./node-gtk.js";

/** Runs the queues of `process.nextTick` and of promises. */
export function runPendingTicks(): void {
  Reflect.apply(Reflect.get(process, "_tickCallback"), process, []);
}

export function isInPromiseCallback(): boolean {
  return native.IsRunningMicrotasks();
}
