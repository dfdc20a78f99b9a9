/* The package manager that the app uses, so that doctor's commands can be pasted. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface AppManager {
  readonly name: "npm" | "pnpm" | "yarn" | "bun";
  /** What goes before a package's command. */
  readonly exec: string;
  /** The commands that run packages' install scripts again. Those of npm take more care: see rebuild.ts. */
  readonly rebuild?: (packages: readonly string[]) => string[];
}

const LOCK_FILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
};

function declaredIn(folder: string): string | undefined {
  try {
    return String(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).packageManager ?? "") || undefined;
  } catch {
    return undefined;
  }
}

/** Such as `pnpm@10.1.0` or `yarn`. In a workspace, a folder above the app's tells. */
function evidenceIn(folder: string): string | undefined {
  const byLock = Object.entries(LOCK_FILES).find(([file]) => existsSync(join(folder, file)))?.[1];
  const isNewYarn = byLock === "yarn" && existsSync(join(folder, ".yarnrc.yml"));
  const own = declaredIn(folder) ?? (isNewYarn ? "yarn@2" : byLock);
  return own ?? (dirname(folder) === folder ? undefined : evidenceIn(dirname(folder)));
}

export function appManager(): AppManager {
  const [name, major = "1"] = (evidenceIn(process.cwd()) ?? process.env["npm_config_user_agent"] ?? "").split(/[@/.]/);
  switch (name) {
    case "pnpm":
      return {
        name,
        exec: "pnpm exec",
        rebuild: (names) => ["pnpm approve-builds", `pnpm rebuild ${names.join(" ")}`],
      };
    case "yarn":
      return {
        name,
        exec: "yarn",
        rebuild: (names) => [major === "1" ? "yarn install --force" : `yarn rebuild ${names.join(" ")}`],
      };
    case "bun":
      return { name, exec: "bunx", rebuild: (names) => [`bun pm trust ${names.join(" ")}`] };
    default:
      return { name: "npm", exec: "npx" };
  }
}
