import { copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagingTools } from "../../cli/system/requirements.js";
import { homepageOf, spdxLicence } from "../desktop/metainfo.js";
import { fedoraRequirements } from "../needs/fedora.js";
import { listTree } from "../prefix/contents.js";
import type { Prefix } from "../prefix/index.js";
import { licenceFolderOf } from "../prefix/licences.js";
import type { ShippedApp } from "../shipped-app.js";
import { oneLine, paragraphsOf, summaryOf } from "../text.js";
import { runTool } from "../tools.js";
import { type Format, machineName, packageVersion } from "./format.js";

const versionOf = (app: ShippedApp): string => packageVersion(app, "An rpm", /^(?!.*\.\.)/, "it has two dots in a row");
const fileOf = (app: ShippedApp): string => `${app.command}-${versionOf(app)}-1.${machineName()}.rpm`;

/** A spec runs macros, and with them commands, wherever it has a `%`. A backslash at the end would join two lines. */
const plain = (text: string): string => oneLine(text).replaceAll("%", "%%").replace(/\\$/, "\\\u200b");

/** Even after `%%`, a line's first word may count as a directive, and after `#` as a comment. */
const asRunningText = (paragraph: string): string => plain(paragraph).replace(/^[%#]/, "\u200b$&");

/** The app's own folders whole, and single files elsewhere, so that it owns none of the system's folders. */
function filesOf({ app, path }: Prefix): string[] {
  const folders = [`lib/${app.command}`, licenceFolderOf(app)];
  const isLoose = (name: string): boolean =>
    statSync(join(path, name)).isFile() && !folders.some((folder) => name.startsWith(`${folder}/`));
  return [...folders, ...listTree(path).filter(isLoose)].map((name) => `/usr/${name.replace(/[^\w./@+-]/g, "?")}`);
}

function specOf(prefix: Prefix): string {
  const { app } = prefix;
  const homepage = homepageOf(app);
  return [
    // The prefix is finished: nothing is to strip it, split it or guess at what it needs.
    ...["__os_install_post", "debug_package"].map((macro) => `%global ${macro} %{nil}`),
    "%global _build_id_links none",
    "%global _binary_payload w9.zstdio",
    "%global _buildhost localhost",
    "%global use_source_date_epoch_as_buildtime 1",
    "%global clamp_mtime_to_source_date_epoch 1",
    `Name: ${app.command}`,
    `Version: ${versionOf(app)}`,
    "Release: 1",
    `Summary: ${plain(summaryOf(app.description ?? "") || app.name)}`,
    `License: ${spdxLicence(app)}`,
    ...(homepage ? [`URL: ${plain(homepage)}`] : []),
    ...(app.author ? [`Packager: ${plain(app.author.name)}`] : []),
    "AutoReqProv: no",
    ...fedoraRequirements(prefix).map((one) => `Requires: ${one}`),
    "%description",
    paragraphsOf(app.description ?? app.name)
      .map(asRunningText)
      .join("\n\n"),
    "%install",
    'mkdir -p "$RPM_BUILD_ROOT" && cp -a "$GIRDER_PREFIX" "$RPM_BUILD_ROOT/usr"',
    "%files",
    "%defattr(-,root,root,-)",
    ...filesOf(prefix),
    "",
  ].join("\n");
}

export const rpm: Format = {
  tools: [packagingTools.rpm],
  filesFor: (app) => [fileOf(app)],
  async pack({ prefix, stage, signal }) {
    const { app } = prefix;
    // rpmbuild puts its folders into macros and shell scripts unquoted, so they must not lie in the app's.
    const top = mkdtempSync(join(/^[\w./-]+$/.test(tmpdir()) ? tmpdir() : "/tmp", "girder-rpm-"));
    try {
      writeFileSync(join(top, "app.spec"), specOf(prefix));
      const folders = ["_topdir", "_rpmdir", "_tmppath", "_dbpath"].map((macro) => `${macro} ${top}`);
      const macros = [...folders, "_rpmfilename app.rpm"].flatMap((macro) => ["--define", macro]);
      await runTool("rpmbuild", ["-bb", "--quiet", "--target", machineName(), ...macros, "app.spec"], {
        cwd: top,
        env: { GIRDER_PREFIX: prefix.path, SOURCE_DATE_EPOCH: String(app.time) },
        signal,
      });
      copyFileSync(join(top, "app.rpm"), join(stage, fileOf(app)));
    } finally {
      rmSync(top, { recursive: true, force: true, maxRetries: 3 });
    }
  },
};
