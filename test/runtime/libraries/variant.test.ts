import { inspect } from "node:util";
import fc from "fast-check";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import { GError } from "girder-gtk/runtime";
import { describe, expect, expectTypeOf, test } from "vitest";
import { run, tempFolder } from "../../support/index.js";

const { Variant } = GLib;
const untyped = (signature: string, value: unknown): GLib.Variant => new Variant(signature, value);

describe("making and unpacking", () => {
  const nested = (): GLib.Variant<"(sa{sv})"> =>
    new Variant("(sa{sv})", ["open", { size: new Variant("(ii)", [3, 4]) }]);

  test("gives the variant that GLib would", () => {
    expect(nested()).toBeInstanceOf(Variant);
    expect(nested().print(true)).toBe("('open', {'size': <(3, 4)>})");
    expect(new Variant("ay", "hi").print(true)).toBe("b'hi'");
    expect(new Variant("a{ims}", new Map([[1, null]])).print(true)).toBe("{1: @ms nothing}");
    expect(new Variant("as", []).print(true)).toBe("@as []");
  });

  test("unpack opens one level, deepUnpack all but variants, and recursiveUnpack everything", () => {
    const [name, options] = nested().unpack();
    expectTypeOf(name).toEqualTypeOf<GLib.Variant<"s">>();
    expect([name.unpack(), options.unpack().size?.getTypeString()]).toEqual(["open", "v"]);

    const deep = nested().deepUnpack();
    expectTypeOf(deep).toEqualTypeOf<[string, Record<string, GLib.Variant>]>();
    expect(deep[1].size?.getTypeString()).toBe("(ii)");

    expectTypeOf(nested().recursiveUnpack()).toEqualTypeOf<[string, Record<string, unknown>]>();
    expect(nested().recursiveUnpack()).toEqual(["open", { size: [3, 4] }]);
  });

  test("a signature argument checks and types a variant from elsewhere", () => {
    const variant = Variant.newStrv(["a"]);
    expectTypeOf(variant.deepUnpack("as")).toEqualTypeOf<string[]>();
    expect(variant.deepUnpack("as")).toEqual(["a"]);
    expect(() => untyped("i", 1).deepUnpack("s")).toThrow('GLib.Variant.deepUnpack: expected the type "s", got "i"');
  });

  test("has the forms that GJS programs use", () => {
    expect(Variant.new("as", ["a"]).deep_unpack()).toEqual(["a"]);
    expect(Variant.parse("(is)", "(1, 'a')").deepUnpack()).toEqual([1, "a"]);
    expect(() => Variant.parse(null, "(1,")).toThrow(GError);
    const dictionary = new Variant("a{sv}", { size: new Variant("(ii)", [3, 4]) });
    expect(dictionary.lookupValue("other", null)).toBeNull();
    const options = new GLib.VariantDict(dictionary);
    expectTypeOf(options.lookup("size", "(ii)")).toEqualTypeOf<[number, number] | null>();
    expect([options.lookup("size"), options.lookup("size", "s")]).toEqual([[3, 4], null]);
    expect(inspect([dictionary])).toBe("[ GLib.Variant({'size': <(3, 4)>}) ]");
  });

  test("a type gives its parts", () => {
    const first = new GLib.VariantType("(a{sv}i)").first();
    const parts = [first, first?.element().value(), first?.next(), first?.next()?.next()];
    expect(parts.map(String)).toEqual(["a{sv}", "v", "i", "null"]);
  });

  test("a key named __proto__ stays data", () => {
    const unpacked = new Variant("a{sas}", new Map([["__proto__", ["x"]]])).deepUnpack();
    expect(Object.entries(unpacked)).toEqual([["__proto__", ["x"]]]);
  });

  test("any value of any signature comes back as it went in", () => {
    type Case = readonly [signature: string, values: fc.Arbitrary<unknown>];
    const basic = fc.constantFrom<Case>(
      ["b", fc.boolean()],
      ["y", fc.nat(255)],
      ["n", fc.integer({ min: -32768, max: 32767 })],
      ["q", fc.nat(65535)],
      ["i", fc.integer()],
      ["u", fc.integer({ min: 0, max: 2 ** 32 - 1 })],
      ["x", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
      ["t", fc.bigInt(0n, 2n ** 64n - 1n)],
      ["d", fc.double({ noNaN: true })],
      ["s", fc.string({ unit: "grapheme" })],
      ["o", fc.constantFrom("/", "/org/example")],
    );
    const { any } = fc.letrec<{ any: Case }>((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        basic,
        tie("any").map(([item, values]): Case => [`a${item}`, item === "y" ? fc.uint8Array() : fc.array(values, few)]),
        tie("any").map(([item, values]): Case => [`m${item}`, fc.option(values)]),
        fc
          .tuple(basic, tie("any"))
          .map(([[key, keys], [item, values]]): Case => [
            `a{${key}${item}}`,
            fc.dictionary(keys.map(String), values, { maxKeys: 3 }),
          ]),
        fc
          .array(tie("any"), few)
          .map((all): Case => [
            `(${all.map(([item]) => item).join("")})`,
            fc.tuple(...all.map(([, values]) => values)),
          ]),
      ),
    }));
    const cases = any.chain(([signature, values]) => fc.tuple(fc.constant(signature), values));
    fc.assert(
      fc.property(cases, ([signature, value]) => {
        const variant = untyped(signature, value);
        expect(variant.getTypeString()).toBe(signature);
        expect(variant.deepUnpack()).toEqual(value);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
  const few = { maxLength: 3 };
});

describe("mistakes", () => {
  test("do not compile, and throw with the place in the value", () => {
    // @ts-expect-error: a string for a number
    expect(() => new Variant("(sa{si})", ["a", { b: "1" }])).toThrow(
      new TypeError('GLib.Variant("(sa{si})"): value[1]["b"] must be a number, got "1"'),
    );
    // @ts-expect-error: too short
    expect(() => new Variant("(ii)", [1])).toThrow(/value must be an array of 2/);
    // @ts-expect-error: not wrapped
    expect(() => new Variant("a{sv}", { a: 1 })).toThrow(/value\["a"\] must be a GLib.Variant/);
    // @ts-expect-error: not a signature
    expect(() => new Variant("a{s", {})).toThrow(/"a\{s" is not a valid signature: expected a type, found the end/);
  });

  test.each([
    ["y", 256, RangeError],
    ["i", NaN, RangeError],
    ["t", -1n, RangeError],
    ["ay", [1, 300], RangeError],
    ["s", "a\0b", TypeError],
    ["o", "no path", TypeError],
    ["g", "(", TypeError],
    ["b", 1, TypeError],
    ["ms", undefined, TypeError],
    ["a{is}", { one: "1" }, TypeError],
    ["a{ss}", [], TypeError],
  ])("%s refuses %o", (signature, value, Kind) => expect(() => untyped(signature, value)).toThrow(Kind));

  test("accepts just the signatures that GLib does", () => {
    const text = fc.string({ unit: fc.constantFrom(..."sivam(){}*?r"), maxLength: 7 });
    fc.assert(
      fc.property(text, (signature) => {
        const valid = GLib.VariantType.stringIsValid(`m${signature}`) && !/[*?r]/.test(signature);
        if (valid) expect(untyped(`m${signature}`, null).unpack()).toBeNull();
        else expect(() => untyped(`m${signature}`, null)).toThrow(/not a valid signature/);
      }),
      { seed: 7, numRuns: 1000 },
    );
    expect(() => untyped(`${"a".repeat(100_000)}i`, [])).toThrow(/nests deeper than 128/);
  });

  test("asking a value or a type for parts that it lacks throws, where GLib aborts", () => {
    expect(() => new Variant("i", 1).nChildren()).toThrow(/"i" is not a container/);
    expect(() => new Variant("s", "").getChildValue(0)).toThrow(/"s" is not a container/);
    expect(() => new Variant("ai", [1]).getChildValue(1)).toThrow(RangeError);
    const type = new GLib.VariantType("s");
    for (const part of ["element", "first", "nItems", "key", "value"] as const) expect(() => type[part]()).toThrow();
  });
});

test("no member of the variant classes crashes, whatever variant or type it is given", () => {
  const classes = [Variant, GLib.VariantType, GLib.VariantBuilder, GLib.VariantDict];
  const types = ["i", "s", "as", "a*", "*", "r", "()", "(is)", "{sv}", "a{sv}", "mi", "v"].map(GLib.VariantType.new);
  const texts = ["1", "'a'", "b'a'", "[1]", "()", "(1, 'a')", "{'a': <1>}", "@mi nothing", "<1>", "{1, 2}"];
  const variants = texts.map((text) => Variant.parse(null, text));
  const values = fc.constantFrom<unknown>(...types, ...variants, types, variants, [], null, 0, 9, "a", "(", true);
  // These are node-gtk's own, and the types leave them out.
  const undeclared = /^(ref|refSink|takeRef|store|getData|stringScan)$/;
  const members = classes.flatMap((cls) =>
    [cls, cls.prototype].flatMap((owner) =>
      Object.getOwnPropertyNames(owner)
        .filter((name) => !undeclared.test(name) && typeof Reflect.get(owner, name) === "function")
        .map((name) => ({ cls, name, isStatic: owner === cls })),
    ),
  );
  let returned = 0;
  for (const { cls, name, isStatic } of members) {
    const receivers = (): unknown[] => [
      ...types,
      ...variants,
      ...types.filter((type) => type.isContainer()).map(GLib.VariantBuilder.new),
      new GLib.VariantDict(null),
    ];
    for (const receiver of isStatic ? [cls] : receivers().filter((each) => each instanceof cls)) {
      for (const args of fc.sample(fc.tuple(values, values), { seed: 7, numRuns: isStatic ? 150 : 12 })) {
        try {
          Reflect.apply(Reflect.get(receiver as object, name), receiver, args);
          returned++;
        } catch (error) {
          expect(error).toBeInstanceOf(Error);
        }
      }
    }
  }
  expect(returned).toBeGreaterThan(1000);
});

test("carries an action's parameter and state", () => {
  const action = Gio.SimpleAction.newStateful("move", new GLib.VariantType("(ii)"), new Variant("i", 0));
  action.on("activate", (parameter) => {
    const [x, y] = parameter!.deepUnpack("(ii)");
    action.setState(new Variant("i", x + y));
  });
  action.activate(new Variant("(ii)", [3, 4]));
  expect(action.getState()?.unpack()).toBe(7);
});

test("reads and writes GSettings", async () => {
  const folder = tempFolder({
    "app.gschema.xml": `<schemalist><schema id="org.example.App" path="/org/example/App/">
      <key name="recent" type="a(sx)"><default>[("a.txt", 1)]</default></key>
    </schema></schemalist>`,
  });
  expect((await run("glib-compile-schemas", [folder])).status).toBe(0);
  const schema = Gio.SettingsSchemaSource.newFromDirectory(folder, null, true).lookup("org.example.App", false)!;
  const settings = Gio.Settings.newFull(schema, Gio.memorySettingsBackendNew(), null);

  settings.setValue("recent", new Variant("a(sx)", [...settings.getValue("recent").deepUnpack("a(sx)"), ["b.txt", 2]]));
  expect(settings.getValue("recent").deepUnpack()).toEqual([
    ["a.txt", 1n],
    ["b.txt", 2n],
  ]);
});
