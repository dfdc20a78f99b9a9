// Regress, GObject Introspection's second test library. Its C functions assert what they are given.
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import { subclass } from "girder-gtk/object";
import { describe, expect, test, vi } from "vitest";
import { collect, countAlive, handlerErrors } from "../support.js";
import { loadTestLibrary } from "./library.js";

const { library: R } = await loadTestLibrary("Regress");

const TEXT = "const ♥ utf8";
const OTHER_TEXT = "nonconst ♥ utf8";
const DIGITS = ["1", "2", "3"];
const TABLE = { foo: "bar", baz: "bat", qux: "quux" };
const COUNTING = [0, 1, 2, 3, 4];

/** A function's name without `test`, its arguments, and its result. */
type Row = readonly [string, readonly unknown[], unknown?];
const echo = (value: unknown, ...names: string[]) => names.map((name): Row => [name, [value], value]);
const giving = (value: unknown, ...names: string[]) => names.map((name): Row => [name, [], value]);
const taking = (value: unknown, ...names: string[]) => names.map((name): Row => [name, [value]]);

const ROWS: readonly Row[] = [
  ...echo(true, "Boolean", "BooleanTrue"),
  ...echo(false, "BooleanFalse"),
  ...echo(-42, "Int", "Int8", "Int16", "Int32", "Short", "Float", "Double"),
  ...echo(200, "Uint", "Uint8", "Uint16", "Uint32", "Ushort"),
  ...echo(-(2n ** 40n), "Int64", "Long", "Ssize", "Timet"),
  ...echo(2n ** 63n, "Uint64", "Ulong", "Size"),
  ...echo("♥", "Unichar"),
  ...echo(GObject.TYPE_STRING, "Gtype"),
  ...giving(TEXT, "Utf8ConstReturn"),
  ...giving(OTHER_TEXT, "Utf8NonconstReturn", "Utf8Out"),
  ...giving(["first", "second"], "Utf8OutOut", "Utf8OutNonconstReturn"),
  ...giving(null, "Utf8NullOut", "ReturnAllowNone", "ReturnNullable", "GhashNullReturn"),
  ...giving(["åäö", "/etc/fstab"], "FilenameReturn"),
  ...taking(TEXT, "Utf8ConstIn"),
  ...taking(null, "Utf8NullIn", "ArrayIntNullIn", "GhashNullIn", "GlistNullIn", "GslistNullIn"),
  ["Utf8Inout", [TEXT], OTHER_TEXT],
  ["IntOutUtf8", ["a♥"], 2],
  ["MultiDoubleArgs", [2.5], [5, 7.5]],
  ["TortureSignature0", [42, "foo", 7], [42, 84, 10]],
  ["TortureSignature1", [42, "foo", 8], [true, 42, 84, 11]],
  ["TortureSignature2", [42, () => 0, "foo", 7], [42, 84, 10]],
  ...["Int", "Gint8", "Gint16", "Gint32"].map((kind): Row => [`Array${kind}In`, [[1, 2, 3, 4]], 10]),
  ["ArrayGint64In", [[1n, 2, 3]], 6n],
  ["ArrayFixedSizeIntIn", [COUNTING], 10],
  ["ArrayIntInout", [COUNTING], [2, 3, 4, 5]],
  ["ArrayGtypeIn", [[GObject.Object, GObject.TYPE_INT]], "[GObject,gint,]"],
  ...giving(COUNTING, "ArrayIntOut", "ArrayIntFullOut", "ArrayFixedSizeIntOut", "ArrayFixedSizeIntReturn"),
  ...giving([1, 2, 3, 4, 5], "ArrayIntNoneOut"),
  ["StrvIn", [DIGITS], true],
  ...giving(DIGITS, "StrvOutContainer", "StrvOutarg"),
  ...giving(["thanks", "for", "all", "the", "fish"], "StrvOut", "StrvOutC"),
  ...giving(["regress"], "GarrayContainerReturn", "GarrayFullReturn"),
  ...["Glist", "Gslist"].flatMap((list) => [
    ...giving(DIGITS, `${list}NothingReturn`, `${list}ContainerReturn`, `${list}EverythingReturn`),
    ...taking(DIGITS, `${list}NothingIn`),
    ...giving([], `${list}NullOut`),
  ]),
  ...giving(TABLE, "GhashNothingReturn", "GhashContainerReturn", "GhashEverythingReturn"),
  ...giving({ wibble: TABLE }, "GhashNestedEverythingReturn", "GhashNestedEverythingReturn2"),
  ...taking(TABLE, "GhashNothingIn"),
  ["Closure", [() => 42], 42],
  ["ClosureOneArg", [(number: number) => number + 1, 42], 43],
  ["Callback", [() => 7], 7],
  ["Callback", [null], 0],
  ["MultiCallback", [() => 7], 14],
  ["CallbackUserData", [() => 7], 7],
];

test.each(ROWS)("test%s", (name, args, result?: unknown) => {
  expect(R[`test${name}`](...args)).toEqual(result);
});

describe("callbacks", () => {
  test("get arrays, tables and errors", () => {
    const seen = vi.fn(() => 1);
    expect(R.testArrayCallback(seen)).toBe(2);
    R.testHashTableCallback({ a: 1 }, seen);
    R.testGerrorCallback(seen);
    R.testOwnedGerrorCallback(seen);
    R.testNullGerrorCallback(seen);
    expect(seen.mock.calls.slice(1)).toMatchObject([
      [
        [-1, 0, 1, 2],
        ["one", "two", "three"],
      ],
      [{ a: 1 }],
      [{ code: Gio.IOErrorEnum.NOT_SUPPORTED }],
      [{ code: Gio.IOErrorEnum.PERMISSION_DENIED }],
      [null],
    ]);
  });

  test("hand back arrays and objects", () => {
    expect(R.testArrayInoutCallback((numbers: number[]) => numbers.slice(1))).toBe(3);
    const object = new R.TestObj({ int: 3 });
    R.testCallbackReturnFull(() => object);
    expect(object.int).toBe(3);
  });

  test.each(["DestroyNotify", "DestroyNotifyNoUserData"])("last until their destroy function: %s", async (kind) => {
    const references = [2, 3].map((number) => {
      const callback = () => number;
      expect(R[`testCallback${kind}`](callback)).toBe(number);
      return new WeakRef(callback);
    });
    await collect();
    expect(R.testCallbackThawNotifications()).toBe(5);
    await collect();
    expect(countAlive(references)).toBe(0);
  });

  test("last until an asynchronous one has been called", async () => {
    R.testCallbackAsync(() => 9);
    await collect();
    expect(R.testCallbackThawAsync()).toBe(9);
  });

  test("that throw give C a zero", () => {
    const errors = handlerErrors();
    expect(R.testCallback(() => "seven")).toBe(0);
    expect(errors[0]?.message).toMatch(/the result must be a number/);
  });
});

test("signals carry objects, arrays, errors, wide integers and values to change", () => {
  const object = new R.TestObj();
  const seen = vi.fn();
  for (const name of ["obj", "array-len-prop", "gerror"]) object.on(`sig-with-${name}`, seen);
  for (const name of ["int64-prop", "uint64-prop"])
    object.on(`sig-with-${name}`, (value: bigint) => (seen(value), value));
  object.on("sig-with-inout-int", (position: number) => (seen(position), position + 1));
  for (const name of ["Obj", "ArrayLenProp", "Error", "NullError", "Int64", "Uint64", "InoutInt"])
    object[`emitSigWith${name}`]();
  expect(seen.mock.calls.flat()).toMatchObject([
    { int: 3 },
    COUNTING,
    { code: Gio.IOErrorEnum.FAILED },
    null,
    2n ** 63n - 1n,
    2n ** 64n - 1n,
    42,
  ]);
});

test("structs, boxed values and variants", () => {
  const numbers = (structs: { someInt: number }[]) => structs.map(({ someInt }) => someInt);
  expect(numbers(R.testArrayStructOut())).toEqual([22, 33, 44]);
  expect(numbers(R.testArrayStructOutContainer())).toEqual([11, 13, 17, 19, 23]);
  expect(numbers(R.testArrayStructOutFullFixed())).toEqual([2, 3, 5, 7]);
  R.testArrayStructInFull([201, 202].map((someInt) => new R.TestStructA({ someInt })));
  R.testArrayStructInNone([301, 302, 303].map((someInt) => new R.TestStructA({ someInt })));
  expect(new R.TestStructA({ someInt: 4, someDouble: 0.5 }).clone()).toMatchObject({ someInt: 4, someDouble: 0.5 });
  expect(new R.TestBoxedD("abcd", 8).copy().getMagic()).toBe(12);
  expect(R.testGvariantAsv().recursiveUnpack()).toEqual({ name: "foo", timeout: 10 });
  const doubled = R.testClosureVariant(
    (given: GLib.Variant) => GLib.Variant.newInt32(given.getInt32() * 2),
    R.testGvariantI(),
  );
  expect(doubled.getInt32()).toBe(2);
  R.testGhashGvalueIn(R.testGhashGvalueReturn());
});

test("objects: properties, skipped parameters, overrides, fundamentals and cairo", () => {
  const object = new R.TestObj({ string: "a", gtype: GObject.TYPE_INT, list: DIGITS });
  expect([object.string, object.gtype, object.list]).toEqual(["a", GObject.TYPE_INT, DIGITS]);
  expect(object.skipInoutParam(1, 2, 3, 4)).toEqual([true, 2, 43]);
  expect(() => object.skipReturnValNoOut(0)).toThrow("a is zero");
  class Matrix extends subclass(R.TestObj as typeof GObject.Object) {
    virtual_matrix(text: string) {
      return text.length;
    }
  }
  expect([object.doMatrix("abc"), R.TestObj.prototype.doMatrix.call(new Matrix(), "abc")]).toEqual([42, 3]);
  expect(R.TestFundamentalObjectNoGetSetFunc.new("data").getData()).toBe("data");
  R.testCairoContextNoneIn(R.testCairoContextFullReturn());
  R.testCairoSurfaceNoneIn(R.testCairoSurfaceFullOut());
});
