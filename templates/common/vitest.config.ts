import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // GTK belongs to a process's main thread.
    pool: "forks",
    testTimeout: 30_000,
    env: { GSK_RENDERER: "cairo", GTK_A11Y: "none", GSETTINGS_BACKEND: "memory" },
    // Node loads Girder itself, even where it is linked from a folder.
    server: { deps: { external: [/\/(dist|generated)\/[^/]+\.js$/] } },
  },
});
