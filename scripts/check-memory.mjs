// `npm run check:memory [-- FILE...]`: runs the tests that use the addon under AddressSanitizer.
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { testTools, virtualDisplay } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { compileAddon, ensureAddon } from "./setup/native.mjs";
import { launch, main, root, run, say } from "./setup/shell.mjs";

const SUITES = ["test/runtime", "test/object", "test/ui", "test/i18n", "test/components", "test/testing", "examples"];
const logs = join(root, ".cache/sanitizer");

await main(async () => {
  await setUp([virtualDisplay, ...testTools]);
  rmSync(logs, { recursive: true, force: true });
  mkdirSync(logs, { recursive: true });
  const flags = "-fsanitize=address -fno-omit-frame-pointer -g";
  compileAddon({ CFLAGS: flags, LDFLAGS: flags });
  const env = {
    LD_PRELOAD: run("cc", ["-print-file-name=libasan.so"], { quiet: true }).trim(),
    // Node and GTK leave memory to the end of the process, so leaks are for test/runtime/memory.test.ts to find.
    ASAN_OPTIONS: `detect_leaks=0:handle_segv=2:log_path=${join(logs, "report")}`,
    G_SLICE: "always-malloc",
  };
  const asked = process.argv.slice(2);
  const vitest = ["node_modules/vitest/vitest.mjs", "run", ...(asked.length > 0 ? asked : SUITES)];
  const status = launch(vitest, { headless: true, env });
  ensureAddon();

  const reports = readdirSync(logs).map((name) => readFileSync(join(logs, name), "utf8"));
  reports.forEach(say);
  say(`AddressSanitizer made ${reports.length} reports.`);
  return reports.length > 0 ? 1 : status;
});
