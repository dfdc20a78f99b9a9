// npm's `install` script, in a checkout and in an app's node_modules alike.
import { ensureAddon } from "./setup/native.mjs";
import { main } from "./setup/shell.mjs";

await main(ensureAddon);
