import { join } from "node:path";
import { packagingTools } from "../../cli/system/requirements.js";
import { normaliseTree } from "../prefix/contents.js";
import type { ShippedApp } from "../shipped-app.js";
import { runTool } from "../tools.js";
import { type Format, machineName, mirrorTree } from "./format.js";

const stemOf = ({ command, version }: ShippedApp): string => `${command}-${version}-${machineName()}`;

/** The prefix, in a folder with the archive's own name. */
export const tar: Format = {
  tools: [packagingTools.tar, packagingTools.gzip],
  filesFor: (app) => [`${stemOf(app)}.tar.gz`],
  async pack({ prefix: { app, path }, scratch, signal }) {
    const stem = stemOf(app);
    mirrorTree(path, join(scratch, stem));
    normaliseTree(scratch, app.time);
    const sameEachTime = ["--format=gnu", "--sort=name", "--owner=0", "--group=0", "--numeric-owner"];
    await runTool("tar", [...sameEachTime, "--use-compress-program=gzip -n", "-cf", `../${stem}.tar.gz`, stem], {
      cwd: scratch,
      env: { TAR_OPTIONS: undefined },
      signal,
    });
  },
};
