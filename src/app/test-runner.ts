/** Whether a test runner is in this very process: vitest, Node's own, or one with Jest's or Mocha's globals. */
function isRunnerLoaded(): boolean {
  if ("__vitest_worker__" in globalThis || ("describe" in globalThis && "it" in globalThis)) return true;
  const loaded: unknown = Reflect.get(process, "moduleLoadList");
  return Array.isArray(loaded) && loaded.includes("NativeModule internal/test_runner/harness");
}

/** Whether settings must stay in memory. A process that a test has started may be given a backend on purpose. */
export function isUnderTest(): boolean {
  const { VITEST, NODE_TEST_CONTEXT, JEST_WORKER_ID, GSETTINGS_BACKEND } = process.env;
  return isRunnerLoaded() || (!GSETTINGS_BACKEND && Boolean(VITEST || NODE_TEST_CONTEXT || JEST_WORKER_ID));
}
