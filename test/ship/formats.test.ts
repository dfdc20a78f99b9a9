// One app whose texts are as awkward as can be, in each package format.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { hasCommand, libraryVersion } from "../../src/cli/system/probes.js";
import { machineName } from "../../src/ship/formats/format.js";
import { run, runGirder, tempFolder } from "../support/index.js";
import { digestsOf, ID, manifestWith, sharedFolder, warningsOf, writeApp } from "./apps.js";

const folder = sharedFolder();
const cwd = join(folder, `100% "odd" & it's $(here)`);
const ranByText = join(folder, "ran");
const NAME = `Tom & "Jerry's" <100%> \\n\nExec=evil`;
const DESCRIPTION = `Takes %{name} & <b>notes</b> for $(touch ${ranByText}) %(touch ${ranByText}) \\\nDepends: evil\n\n%post\n\n# Done.`;
const ONE_LINE = `Takes %{name} & <b>notes</b> for $(touch ${ranByText}) %(touch ${ranByText}) \\ Depends: evil`;

const formats = ["tar", ...(hasCommand("dpkg-deb") ? ["deb"] : []), ...(hasCommand("rpmbuild") ? ["rpm"] : [])];
const minorOf = (library: string): string => libraryVersion(library)?.split(".", 2).join(".") ?? "";
const output = (ending: string, out = "build"): string =>
  join(cwd, out, readdirSync(join(cwd, out)).find((name) => name.endsWith(ending)) ?? ending);
const desktopFile = join(cwd, `build/app/share/applications/${ID}.desktop`);
const metainfoFile = join(cwd, `build/app/share/metainfo/${ID}.metainfo.xml`);

async function outputOf(command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(command, args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  vi.stubEnv("XDG_CACHE_HOME", join(folder, "cache"));
  const translations = { [NAME]: "Notizen & <mehr>", [DESCRIPTION]: "Macht {name} Notizen.", "to;do": "Aufgabe" };
  const entries = Object.entries(translations).map(
    ([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`,
  );
  writeApp(cwd, {
    "package.json": manifestWith(
      {
        version: "1.2.0-rc.1",
        description: DESCRIPTION,
        author: "A & B %{x} <team@example.org>",
        license: "(MIT OR Apache-2.0)",
        homepage: "https://example.org/a%20b?x=1&y=2",
      },
      { name: NAME, categories: ["Office"], mimeTypes: ["text/plain"], keywords: ["to;do"] },
    ),
    "src/main.ts": `import Adw from "girder-gtk/gi/Adw";
      import Gio from "girder-gtk/gi/Gio";
      new URL("./100%25 'odd'.txt", import.meta.url);
      const app = new Adw.Application({ applicationId: "${ID}", flags: Gio.ApplicationFlags.HANDLES_OPEN | Gio.ApplicationFlags.NON_UNIQUE });
      app.on("activate", () => console.log("activated"));
      app.on("open", (files) => console.log("opened", files[0].getPath()));
      await app.runAsync();`,
    "src/100% 'odd'.txt": "",
    "data/resources/code.ui": '<interface><object class="GtkSourceView"/></interface>',
    "po/de.po": `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n${entries.join("\n")}`,
  });
  const { status, stderr } = await runGirder(["build", ...formats], { cwd });
  expect([status, warningsOf(stderr)]).toEqual([0, ""]);
});

describe("for the desktop", () => {
  test("the entry keeps each text on its line, and has its translations", () => {
    const lines = readFileSync(desktopFile, "utf8").split("\n");
    expect(lines.filter((line) => /^(Name|Exec|Keywords|MimeType|Comment\[)/.test(line))).toEqual([
      `Name=Tom & "Jerry's" <100%> \\\\n Exec=evil`,
      "Name[de]=Notizen & <mehr>",
      "Comment[de]=Macht {name} Notizen",
      "Keywords=to\\;do;",
      "Keywords[de]=Aufgabe;to\\;do;",
      "Exec=notes %F",
      "MimeType=text/plain;",
    ]);
    expect(readFileSync(metainfoFile, "utf8")).toContain('<name xml:lang="de">Notizen &amp; &lt;mehr&gt;</name>');
  });

  test.skipIf(!hasCommand("desktop-file-validate"))("the entry is valid", async () => {
    expect(await outputOf("desktop-file-validate", desktopFile)).toBe("");
  });

  test.skipIf(!hasCommand("appstreamcli"))("the metainfo is valid", async () => {
    expect(await outputOf("appstreamcli", "validate", "--no-net", metainfoFile)).toContain("successful");
  });

  test.skipIf(!hasCommand("gio"))("a file that is opened through the entry reaches the app", async () => {
    const file = join(tempFolder({ "a 100% 'b'.txt": "" }), "a 100% 'b'.txt");
    const env = { PATH: `${cwd}/build/app/bin:${process.env["PATH"]}` };
    expect((await run("gio", ["launch", desktopFile, file], { env })).stdout).toBe(`opened ${file}\n`);
  });
});

test("the tar ball holds the prefix", async () => {
  const into = tempFolder();
  await outputOf("tar", "-xf", join(cwd, `build/notes-1.2.0-rc.1-${machineName()}.tar.gz`), "-C", into);
  expect(digestsOf(join(into, `notes-1.2.0-rc.1-${machineName()}`))).toEqual(digestsOf(join(cwd, "build/app")));
});

describe.skipIf(!formats.includes("deb"))("the deb", () => {
  const field = async (name: string): Promise<string> =>
    (await outputOf("dpkg-deb", "--field", output(".deb"), name)).trim();

  test("keeps texts as text, and sorts a pre-release first", async () => {
    expect(output(".deb")).toMatch(/\/notes_1\.2\.0~rc\.1_\w+\.deb$/);
    expect((await field("Description")).split("\n")[0]).toBe(ONE_LINE);
    expect(await field("Maintainer")).toBe("A & B %{x} <team@example.org>");
  });

  test("depends on what the app uses, from the versions of its bindings on", async () => {
    const depends = (await field("Depends")).split(", ");
    const versioned = [`gir1.2-gtk-4.0 (>= ${minorOf("gtk4")})`, `gir1.2-adw-1 (>= ${minorOf("libadwaita-1")})`];
    const ofInterface = libraryVersion("gtksourceview-5") ? ["gir1.2-gtksource-5"] : [];
    expect(depends).toEqual(
      expect.arrayContaining([...versioned, ...ofInterface, "gir1.2-girepository-2.0", "librsvg2-common"]),
    );
    expect(depends.join()).not.toMatch(/evil|-dev|node|gst/);
  });

  test("has the prefix under /usr, owned by root", async () => {
    const listing = (await outputOf("dpkg-deb", "--contents", output(".deb"))).trim().split("\n");
    expect(
      listing.filter((line) => !/^(drwxr-xr-x|-rwxr-xr-x|-rw-r--r--) root\/root .* \.\/(usr\/.*)?$/.test(line)),
    ).toEqual([]);
    expect(listing.join("\n")).toMatch(/^-rwx.* \.\/usr\/bin\/notes$[^]*usr\/share\/doc\/notes\/copyright/m);
  });
});

describe.skipIf(!formats.includes("rpm"))("the rpm", () => {
  function query(...args: string[]): Promise<string> {
    // rpm would read the odd name of the app's folder as a pattern.
    const plain = tempFolder({ "app.rpm": readFileSync(output(".rpm")) });
    return outputOf("rpm", "--dbpath", plain, "-qp", ...args, join(plain, "app.rpm"));
  }

  test("keeps texts as text, and runs none of them", async () => {
    expect(output(".rpm")).toMatch(/\/notes-1\.2\.0~rc\.1-1\.\w+\.rpm$/);
    expect(await query("--qf", "%{SUMMARY}|%{PACKAGER}|%{URL}")).toBe(
      `${ONE_LINE}|A & B %{x}|https://example.org/a%20b?x=1&y=2`,
    );
    expect((await query("--qf", "%{DESCRIPTION}")).replaceAll("\u200b", "")).toBe(`${ONE_LINE}\n\n%post\n\n# Done.`);
    expect(await query("--scripts")).toBe("");
    expect(existsSync(ranByText)).toBe(false);
  });

  test("requires what the app uses", async () => {
    const requires = (await query("--requires")).split("\n");
    expect(requires).toEqual(
      expect.arrayContaining([`gtk4 >= ${minorOf("gtk4")}`, "libadwaita-1.so.0()(64bit)", "gobject-introspection"]),
    );
  });

  test.skipIf(!hasCommand("cpio"))("runs once unpacked", async () => {
    const into = join(tempFolder(), "root");
    mkdirSync(into);
    await outputOf("sh", "-c", 'rpm2cpio "$0" | cpio -idm --quiet -D "$1"', output(".rpm"), into);
    expect(await outputOf(join(into, "usr/bin/notes"))).toBe("activated\n");
  });
});

test("a second build makes the same packages", async () => {
  // gzip takes the longest, and tar's own fields are all that could differ.
  const quick = formats.filter((format) => format !== "tar");
  expect(await runGirder(["build", ...quick, "--out", "again"], { cwd })).toMatchObject({ status: 0 });
  for (const format of quick)
    expect(readFileSync(output(format, "again")).equals(readFileSync(output(format))), format).toBe(true);
  const listing = await outputOf("tar", "--utc", "-tvf", output(".tar.gz"));
  expect(new Set(listing.match(/ 0\/0 +\d+ \S+ \S+/g)?.map((line) => line.slice(-5)))).toEqual(new Set(["00:00"]));
});
