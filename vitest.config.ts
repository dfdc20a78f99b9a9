import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // GTK belongs to a process's main thread.
    pool: "forks",
    execArgv: ["--expose-gc"],
    testTimeout: 120_000,
    // A busy machine can make a display server drop input or frames. The report marks a test that needed its second try.
    retry: process.env.CI ? 1 : 0,
    hookTimeout: 180_000,
    env: {
      GDK_BACKEND: process.env.GDK_BACKEND ?? "x11",
      GSK_RENDERER: "cairo",
      GTK_A11Y: "none",
      GSETTINGS_BACKEND: "memory",
    },
    // Node loads the built package itself, as it does for an app.
    server: { deps: { external: [/\/dist\//, /\/generated\//] } },
  },
});
