import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { errorAt, parseUi, readUiFile, summarizeUi } from "../../src/markup/index.js";
import { tempFolder } from "../support/index.js";

afterEach(() => vi.unstubAllEnvs());

const BLUEPRINT = 'using Gtk 4.0;\n\nButton ok {\n  label: "é";\n  clicked => $on_ok();\n}\n';

test("says why a file cannot be read", () => {
  const folder = tempFolder();
  expect(() => readUiFile(join(folder, "a.ui"), "a.ui")).toThrow("a.ui:1:1: Cannot read the file: no such file");
  expect(() => readUiFile(folder, "a")).toThrow("a:1:1: This is a folder");
  expect(() => readUiFile("/dev/zero")).toThrow("not a regular file");
});

test("a .blp file without the compiler says what to install", () => {
  const folder = tempFolder({ "a.blp": BLUEPRINT });
  vi.stubEnv("PATH", folder);
  expect(() => readUiFile(join(folder, "a.blp"), "a.blp")).toThrow(/^a\.blp:1:1: .*blueprint-compiler.*not installed/);
});

const version = spawnSync("blueprint-compiler", ["--version"], { encoding: "utf8" });
// The `$name` syntax came with 0.8.
const hasCompiler = !version.error && !/^0\.[0-7]\./.test(version.stdout);

describe.skipIf(!hasCompiler)("with blueprint-compiler 0.8 or newer (skipped without it)", () => {
  const read = (content: string | Uint8Array) => readUiFile(join(tempFolder({ "a.blp": content }), "a.blp"), "a.blp");

  test("compiles a file however it was saved", () => {
    const source = read(Buffer.from(`\ufeff${BLUEPRINT.replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(summarizeUi(parseUi(source))).toMatchObject({ ids: ["ok"], handlers: ["on_ok"] });
    expect(source.text).toContain(">é<");
  });

  test("reports the compiler's errors at their lines", () => {
    expect(() => read(BLUEPRINT.replace("label", "lable"))).toThrow(/^a\.blp:4:3: .*lable.*label/);
  });

  test("places a fault of the compiled XML in the Blueprint text", () => {
    const source = read(BLUEPRINT);
    expect(errorAt(source, source.text.indexOf("on_ok"), "Missing.")).toMatchObject({ line: 5, column: 15 });
  });
});
