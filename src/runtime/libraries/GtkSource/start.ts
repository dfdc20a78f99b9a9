import { initOnce } from "../../loop/startup.js";
import { findNamespace } from "../../types/namespaces.js";

export function startGtkSource(): void {
  // Version 3 has no init function. Without bindings, only a version that has one is ever loaded.
  if (!findNamespace("GtkSource")?.spec.version.startsWith("3")) initOnce("GtkSource", "gtk_source_init");
}
