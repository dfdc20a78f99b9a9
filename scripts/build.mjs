// `npm run build`: sets up, builds and generates, and runs nothing.
import { setUp } from "./setup/index.mjs";
import { main } from "./setup/shell.mjs";

await main(() => setUp());
