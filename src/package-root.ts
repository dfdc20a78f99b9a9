import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The folder of Girder's own `package.json`, from the source tree and from `dist/` alike. */
export const packageRoot: string = findPackageRoot();

/** The addon that was compiled on this machine if there is one, and else the one that came with the package. */
export function addonPath(root: string = packageRoot): string {
  const compiled = `${root}/build/Release/girder.node`;
  const prebuilt = `${root}/prebuilds/${process.platform}-${process.arch}/girder.node`;
  return existsSync(compiled) || !existsSync(prebuilt) ? compiled : prebuilt;
}
