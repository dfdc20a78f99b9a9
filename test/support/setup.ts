// Runs before every test file, and fails each test that logs a critical which it did not expect. It loads no GTK.
import { subscribe } from "node:diagnostics_channel";
import { afterAll, afterEach } from "vitest";
import { checkCriticals, recordCritical } from "./criticals.js";

// The runtime publishes here each message of GLib's log that gets printed.
subscribe("girder:log", (entry) => {
  const { level, domain, message } = entry as { level: string; domain: string; message: string };
  if (level === "critical") recordCritical(`${domain}-CRITICAL: ${message}`);
});

afterEach(checkCriticals);
afterAll(checkCriticals);
