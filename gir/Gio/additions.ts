import type { Addition } from "../addition.js";

export const additions: readonly Addition[] = [
  {
    symbol: "Gio.ListModel",
    members: { "[Symbol.iterator]": "/** The items, in order. */\n[Symbol.iterator](): IterableIterator<Item>;" },
  },
  {
    symbol: "Gio.Application",
    members: {
      run: `/** Runs the application. In an ES module it returns at once, with no status: use \`runAsync\` there. */
run(argv?: readonly string[] | null): number | undefined;`,
      runAsync: `/** Runs the application, and resolves with its exit status. Node's event loop runs meanwhile. */
runAsync(argv?: readonly string[] | null): Promise<number>;`,
    },
  },
];
