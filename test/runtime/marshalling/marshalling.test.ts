// The C functions assert what they are given, and end the process on a wrong value.
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import { register, subclass } from "girder-gtk/object";
import { GError } from "girder-gtk/runtime";
import { describe, expect, test } from "vitest";
import { functionsIn, keyOf, recordCalls } from "./coverage.js";
import { loadTestLibrary } from "./library.js";

const { library: M, gir, report } = await loadTestLibrary("GIMarshallingTests");
const functions = functionsIn(gir);
const called = recordCalls(M, functions);

/** A function's name, its arguments, and its result. */
type Row = readonly [string, readonly unknown[], unknown?];

function check(rows: readonly Row[]) {
  test.each(rows.map(([path, args, result]) => ({ path, args, result })))("$path", ({ path, args, result }) => {
    const [first, second] = path.split(".") as [string, string?];
    expect(second ? M[first][second](...args) : M[first](...args)).toStrictEqual(result);
  });
}

const TEXT = "const ♥ utf8";
const INTS = [-1, 0, 1, 2];
const DIGITS = ["0", "1", "2"];
const BOOLEANS = [true, false, true, true];
const BYTES = Uint8Array.of(0, 49, 0xff, 51);
const MAX_UINT64 = 2n ** 64n - 1n;
const TABLE = { "-1": "1", 0: "0", 1: "-1", 2: "-2" };
const longs = (structs: { long: bigint }[]) => structs.map(({ long }) => long);
const boxed = (long: number) => new M.BoxedStruct({ long });

function valueOf(type: bigint | object, fill: (value: GObject.Value) => void) {
  const value = new GObject.Value();
  value.init(type as bigint);
  fill(value);
  return value;
}
const intValue = (number: number) => valueOf(GObject.TYPE_INT, (value) => value.setInt(number));

describe("numbers", () => {
  const widths = { int8: 8, int16: 16, int32: 32, int64: 64, short: 16, int: 32, long: 64, ssize: 64 };
  for (const [name, bits] of Object.entries(widths)) {
    const asResult = (value: bigint) => (bits === 64 ? value : Number(value));
    const half = 2n ** BigInt(bits - 1);
    const [min, max, top, zero] = [-half, half - 1n, 2n * half - 1n, 0n].map(asResult);
    const unsigned = name === "ssize" ? "size" : `u${name}`;
    check([
      [`${name}ReturnMax`, [], max],
      [`${name}ReturnMin`, [], min],
      [`${name}InMax`, [max]],
      [`${name}InMin`, [min]],
      [`${name}OutMax`, [], max],
      [`${name}OutMin`, [], min],
      [`${name}InoutMaxMin`, [max], min],
      [`${name}InoutMinMax`, [min], max],
      [`${unsigned}Return`, [], top],
      [`${unsigned}In`, [top]],
      [`${unsigned}Out`, [], top],
      [`${unsigned}Inout`, [top], zero],
    ]);
    test(`${name} refuses what lies just outside it`, () => {
      expect(() => M[`${name}InMax`](asResult(half))).toThrow(RangeError);
      expect(() => M[`${name}InMin`](asResult(-half - 1n))).toThrow(RangeError);
      expect(() => M[`${unsigned}In`](asResult(2n * half))).toThrow(RangeError);
      expect(() => M[`${unsigned}In`](-1)).toThrow(RangeError);
    });
  }
  const others = {
    float: [(2 - 2 ** -23) * 2 ** 127, 2 ** -126],
    double: [Number.MAX_VALUE, 2 ** -1022],
    timeT: [1234567890n, 0n],
    gtype: [GObject.TYPE_NONE, GObject.TYPE_INT],
  };
  for (const [name, [value, changed]] of Object.entries(others)) {
    check([
      [`${name}Return`, [], value],
      [`${name}In`, [value]],
      [`${name}Out`, [], value],
      [`${name}Inout`, [value], changed],
    ]);
  }
  check([
    ["booleanReturnTrue", [], true],
    ["booleanReturnFalse", [], false],
    ["booleanInTrue", [true]],
    ["booleanInFalse", [false]],
    ["booleanOutTrue", [], true],
    ["booleanOutFalse", [], false],
    ["booleanInoutTrueFalse", [true], false],
    ["booleanInoutFalseTrue", [false], true],
    ["gtypeStringReturn", [], GObject.TYPE_STRING],
    ["gtypeStringIn", [GObject.TYPE_STRING]],
    ["gtypeStringOut", [], GObject.TYPE_STRING],
    ["intOutOut", [], [6, 7]],
    ["intThreeInThreeOut", [1, 2, 3], [1, 2, 3]],
    ["intReturnOut", [], [6, 7]],
  ]);
});

describe("enums and flags", () => {
  const kinds = { genum: [42, 0], enum: [42, 0], flags: [2, 1], noTypeFlags: [2, 1] };
  for (const [name, [value, changed]] of Object.entries(kinds)) {
    const owner = { genum: "GEnum.", flags: "Flags." }[name];
    const path = (member: string) => (owner ? owner + member.toLowerCase() : name + member);
    check([
      [path("Returnv"), [], value],
      [owner ? `${owner}in` : path("In"), [value]],
      [path("Out"), [], value],
      [path("Inout"), [value], changed],
    ]);
  }
  check([
    ["Flags.inZero", [0]],
    ["noTypeFlagsInZero", [0]],
  ]);
});

describe("strings", () => {
  check([
    ["utf8NoneReturn", [], TEXT],
    ["utf8FullReturn", [], TEXT],
    ["utf8NoneIn", [TEXT]],
    ["utf8AsUint8ArrayIn", [new TextEncoder().encode(TEXT)]],
    ["utf8NoneOut", [], TEXT],
    ["utf8FullOut", [], TEXT],
    ["utf8DanglingOut", [], null],
    ["utf8NoneInout", [TEXT], ""],
    ["utf8FullInout", [TEXT], ""],
    ["intTwoInUtf8TwoInWithAllowNone", [1, 2, "3", null]],
    ["intOneInUtf8TwoInOneAllowsNone", [1, null, "3"]],
    ["initFunction", [["a", "b"]], [true, ["a"]]],
    ["filenameListReturn", [], []],
  ]);
});

describe("C arrays", () => {
  check([
    ["arrayFixedIntReturn", [], INTS],
    ["arrayFixedShortReturn", [], INTS],
    ["arrayFixedIntIn", [INTS]],
    ["arrayFixedShortIn", [INTS]],
    ["arrayFixedOut", [], INTS],
    ["arrayFixedInout", [INTS], [2, 1, 0, -1]],
    ["arrayReturn", [], INTS],
    ["arrayReturnEtc", [5, 9], [[5, 0, 1, 9], 14]],
    ...["", "LenBefore", "LenZeroTerminated", "Guint64Len", "Guint8Len"].map((how): Row => [`arrayIn${how}`, [INTS]]),
    ["arrayStringIn", [["foo", "bar"]]],
    ["arrayUint8In", [[97, 98, 99, 100]]],
    ["arrayInt64In", [[-1n, 0, 1, 2n]]],
    ["arrayUint64In", [[MAX_UINT64, 0, 1, 2]]],
    ["arrayUnicharIn", [[...TEXT]]],
    ["arrayBoolIn", [BOOLEANS]],
    ["arrayEnumIn", [[0, 1, 42]]],
    ["arrayFlagsIn", [[1, 2, 4]]],
    ["arrayStructIn", [[1, 2, 3].map(boxed)]],
    ["arrayStructValueIn", [[1, 2, 3].map(boxed)]],
    ["arrayStructTakeIn", [[1, 2, 3].map(boxed)]],
    ["arraySimpleStructIn", [[1, 2, 3].map((long) => new M.SimpleStruct({ long }))]],
    ["multiArrayKeyValueIn", [["one", "two", "three"], [1, 2, 3].map(intValue)]],
    ["arrayOut", [], INTS],
    ["arrayOutEtc", [5, 9], [[5, 0, 1, 9], 14]],
    ["arrayBoolOut", [], BOOLEANS],
    ["arrayUnicharOut", [], [...TEXT]],
    ["arrayInout", [INTS], [-2, ...INTS]],
    ["arrayInoutEtc", [5, INTS, 9], [[5, -1, 0, 1, 9], 14]],
    ["arrayInNonzeroNonlen", [1, Uint8Array.of(97, 98, 99, 100)]],
    ["arrayInUtf8TwoIn", [INTS, "1", null]],
    ["arrayInUtf8TwoInOutOfOrder", [null, INTS, "2"]],
    ["arrayZeroTerminatedReturn", [], DIGITS],
    ["arrayZeroTerminatedReturnNull", [], []],
    ["arrayZeroTerminatedReturnUnichar", [], [...TEXT]],
    ["arrayZeroTerminatedIn", [DIGITS]],
    ["arrayZeroTerminatedOut", [], DIGITS],
    ["arrayZeroTerminatedInout", [DIGITS], ["-1", ...DIGITS]],
    ["gstrvReturn", [], DIGITS],
    ["gstrvIn", [DIGITS]],
    ["gstrvOut", [], DIGITS],
    ["gstrvInout", [DIGITS], ["-1", ...DIGITS]],
  ]);

  test("of structs", () => {
    expect(longs(M.arrayFixedOutStruct())).toEqual([7n, 6n]);
    for (const name of [
      "arrayZeroTerminatedReturnStruct",
      "garrayBoxedStructFullReturn",
      "gptrarrayBoxedStructFullReturn",
    ])
      expect(longs(M[name]()), name).toEqual([42n, 43n, 44n]);
  });

  test.each(["None", "Container", "Full"])("of variants, with transfer %s", (transfer) => {
    const [number, text] = M[`arrayGvariant${transfer}In`]([
      GLib.Variant.newInt32(27),
      GLib.Variant.newString("Hello"),
    ]);
    expect([number.print(false), text.print(false)]).toEqual(["27", "'Hello'"]);
  });

  test("of the wrong length are refused", () => {
    expect(() => M.arrayFixedIntIn([1])).toThrow(/must have 4 elements, got 1/);
    expect(() => M.arrayInGuint8Len(new Array(256).fill(0))).toThrow(/too many elements/);
    expect(() => M.multiArrayKeyValueIn(["one"], [])).toThrow(/as long as the array before it/);
  });
});

describe("GLib's containers", () => {
  for (const kind of ["garray", "gptrarray", "glist", "gslist", "ghashtable"]) {
    const [given, changed] =
      kind === "ghashtable" ? [TABLE, { "-1": "1", 0: "0", 1: "1" }] : [DIGITS, ["-2", "-1", "0", "1"]];
    check([
      [`${kind}Utf8NoneIn`, [given]],
      ...["None", "Container", "Full"].flatMap((transfer): Row[] => [
        [`${kind}Utf8${transfer}Return`, [], given],
        [`${kind}Utf8${transfer}Out`, [], given],
        [`${kind}Utf8${transfer}Inout`, [given], changed],
      ]),
    ]);
  }
  const numbers = {
    garrayInt: INTS,
    garrayUint64: [0n, MAX_UINT64],
    glistInt: INTS,
    glistUint32: [0, 2 ** 32 - 1],
    gslistInt: INTS,
    ghashtableInt: { "-1": 1, 0: 0, 1: -1, 2: -2 },
  };
  for (const [name, value] of Object.entries(numbers)) {
    check([
      [`${name}NoneReturn`, [], value],
      [`${name}NoneIn`, [value]],
    ]);
  }
  check([
    ["garrayUtf8FullOutCallerAllocated", [], DIGITS],
    ["garrayBoolNoneIn", [BOOLEANS]],
    ["garrayUnicharNoneIn", [[...TEXT]]],
    ["bytearrayFullReturn", [], BYTES],
    ["bytearrayNoneIn", [BYTES]],
    ["gbytesNoneIn", [GLib.Bytes.new(BYTES)]],
    ["ghashtableDoubleIn", [{ "-1": -0.1, 0: 0, 1: 0.1, 2: 0.2 }]],
    ["ghashtableFloatIn", [{ "-1": -0.1, 0: 0, 1: 0.1, 2: 0.2 }]],
    ["ghashtableInt64In", [{ "-1": -1, 0: 0, 1: 1, 2: 2 ** 32 }]],
    ["ghashtableUint64In", [{ "-1": 2n ** 32n, 0: 0, 1: 1, 2: 2 }]],
  ]);

  test("gbytesFullReturn", () => expect(M.gbytesFullReturn().getData()).toStrictEqual(BYTES));
});

describe("GValue", () => {
  const flat = () => [
    intValue(42),
    valueOf(GObject.TYPE_STRING, (value) => value.setString("42")),
    valueOf(GObject.TYPE_BOOLEAN, (value) => value.setBoolean(true)),
  ];
  check([
    ["gvalueIn", [intValue(42)]],
    ["gvalueInt64In", [valueOf(GObject.TYPE_INT64, (value) => value.setInt64(2n ** 63n - 1n))]],
    ["gvalueInWithType", [intValue(1), GObject.TYPE_INT]],
    ["gvalueInEnum", [valueOf(M.GEnum, (value) => value.setEnum(42))]],
    ["gvalueInFlags", [valueOf(M.Flags, (value) => value.setFlags(4))]],
    ["gvalueFlatArray", [flat()]],
  ]);

  test("comes out", () => {
    for (const name of ["gvalueReturn", "gvalueOut", "gvalueOutCallerAllocates"]) expect(M[name]().getInt()).toBe(42);
    expect(M.gvalueInt64Out().getInt64()).toBe(2n ** 63n - 1n);
    expect(M.gvalueInout(intValue(42)).getString()).toBe("42");
    expect([M.gvalueRoundTrip(intValue(3)).getInt(), M.gvalueCopy(intValue(4)).getInt()]).toEqual([3, 4]);
    expect(M.returnGvalueFlatArray().map((value: GObject.Value) => value.getBoxed())).toEqual([42, "42", true]);
  });

  test("is changed in place", () => {
    const value = intValue(42);
    M.gvalueInWithModification(value);
    expect(value.getInt()).toBe(24);
  });
});

describe("callbacks", () => {
  check([
    ["gclosureIn", [() => 42]],
    ["callbackReturnValueOnly", [() => 42], 42n],
    ["callbackOneOutParameter", [() => 1.5], 1.5],
    ["callbackMultipleOutParameters", [() => [1.5, 2.5]], [1.5, 2.5]],
    ["callbackReturnValueAndOneOutParameter", [() => [1, 2]], [1n, 2n]],
    ["callbackReturnValueAndMultipleOutParameters", [() => [1, 2, 3]], [1n, 2n, 3n]],
  ]);

  test("a closure from C goes back to C", () => expect(M.gclosureIn(M.gclosureReturn())).toBeUndefined());

  test("a callback's struct is its own to keep", () => {
    const kept: { long: bigint }[] = [];
    for (const count of [1n, 2n]) expect(M.callbackOwnedBoxed((struct: never) => void kept.push(struct))).toBe(count);
    expect(longs(kept)).toEqual([1n, 2n]);
  });
});

describe("structs and unions", () => {
  test("plain", () => {
    const struct = M.SimpleStruct.returnv();
    expect([struct.long, struct.int8]).toEqual([6n, 7]);
    struct.inv();
    new M.SimpleStruct({ long: 6, int8: 7 }).method();
  });

  test("registered as a pointer", () => {
    const struct = M.PointerStruct.returnv();
    expect([struct.long, GObject.typeName(M.pointerStructGetType?.() ?? M.PointerStruct)]).toEqual([
      42n,
      "GIMarshallingTestsPointerStruct",
    ]);
    struct.inv();
  });

  test("boxed", () => {
    const struct = M.BoxedStruct.returnv();
    expect([struct.long, struct.string, struct.gStrv]).toEqual([42n, "hello", DIGITS]);
    struct.inv();
    expect(longs([M.BoxedStruct.new(), M.BoxedStruct.out(), M.BoxedStruct.inout(struct), struct])).toEqual([
      0n,
      42n,
      0n,
      42n,
    ]);
  });

  test("union", () => {
    const union = M.Union.returnv();
    expect(union.long).toBe(42n);
    union.inv();
    union.method();
  });

  test.each(["OverridesStruct", "OverridesObject"])("%s", (name) => {
    expect([M[name].new().method(), M[name].returnv().method()]).toEqual([42n, 42n]);
  });
});

describe("errors", () => {
  const error = {
    domain: "gi-marshalling-tests-gerror-domain",
    code: 5,
    message: "gi-marshalling-tests-gerror-message",
  };
  const matching = expect.objectContaining(error);

  test("are thrown", () => {
    for (const fail of [() => M.gerror(), () => M.gerrorArrayIn(INTS), () => M.Object.newFail(1)]) {
      expect(fail).toThrow(GError);
      expect(fail).toThrow(matching);
    }
  });

  test("are values", () => {
    expect(M.gerrorReturn()).toEqual(matching);
    for (const name of ["gerrorOut", "gerrorOutTransferNone"])
      expect(M[name]()).toEqual([matching, "we got an error, life is shit"]);
  });
});

describe("objects", () => {
  test("methods", () => {
    M.Object.staticMethod();
    const object = M.Object.new(42);
    object.method();
    object.noneIn();
    new M.Object().overriddenMethod();
    new M.SubObject().subMethod();
    new M.SubSubObject().overwrittenMethod();
    object.methodArrayIn(INTS);
    expect([object.methodArrayOut(), object.methodArrayReturn()]).toEqual([INTS, INTS]);
    expect(object.methodArrayInout(INTS)).toEqual([-2, ...INTS]);
    object.methodWithDefaultImplementation(7);
    expect(object.int).toBe(7);
  });

  test("ownership", () => {
    for (const name of ["noneReturn", "noneOut"]) expect(M.Object[name]()).toBe(M.Object[name]());
    for (const name of ["fullReturn", "fullOut"]) expect(M.Object[name]()).toBeInstanceOf(M.Object);
    const given = M.Object.new(42);
    expect([M.Object.noneInout(given).int, M.Object.fullInout(given).int, given.int]).toEqual([0, 0, 42]);
  });

  test("parameter specifications", () => {
    M.paramSpecInBool(GObject.paramSpecBoolean("mybool", "nick", "blurb", true, GObject.ParamFlags.READABLE));
    for (const pspec of [M.paramSpecReturn(), M.paramSpecOut()])
      expect([pspec.name, pspec.valueType]).toEqual(["test-param", GObject.TYPE_STRING]);
  });

  test("properties of every type", () => {
    const values = {
      someBoolean: true,
      someChar: -128,
      someUchar: 255,
      someInt: -(2 ** 31),
      someUint: 2 ** 32 - 1,
      someLong: -(2n ** 63n),
      someUlong: MAX_UINT64,
      someInt64: 2n ** 63n - 1n,
      someUint64: MAX_UINT64,
      someFloat: 1.5,
      someDouble: Math.PI,
      someString: TEXT,
      someStrv: DIGITS,
      someObject: M.Object.new(1),
      someFlags: 6,
      someEnum: 42,
      someByteArray: BYTES,
    };
    for (const object of [new M.PropertiesObject(values), Object.assign(M.PropertiesObject.new(), values)]) {
      for (const [name, value] of Object.entries(values)) expect(object[name], name).toStrictEqual(value);
      Object.assign(object, {
        someBoxedStruct: boxed(5),
        someGvalue: intValue(6),
        someVariant: GLib.Variant.newInt32(7),
      });
      expect([object.someBoxedStruct.long, object.someGvalue.getInt(), object.someVariant.getInt32()]).toEqual([
        5n,
        6,
        7,
      ]);
      expect(object.someReadonly).toBe(42);
    }
  });

  test("signals with containers", () => {
    const object = M.SignalsObject.new();
    const seen: unknown[] = [];
    object.on("some-boxed-gptrarray-utf8", (items: string[]) => seen.push(items));
    object.on("some-boxed-gptrarray-boxed-struct", (items: never[]) => seen.push(longs(items)));
    object.emitBoxedGptrarrayUtf8();
    object.emitBoxedGptrarrayBoxedStruct();
    expect(seen).toEqual([DIGITS, [42n, 43n, 44n]]);
  });
});

describe("virtual methods", () => {
  let classes = 0;
  function overriding(virtual: string, method: (...args: never[]) => unknown, interfaces: unknown[] = []) {
    const spec = { name: `Overriding${++classes}`, implements: interfaces as never[] };
    const cls = class extends (subclass(M.Object, spec) as typeof M.Object) {};
    Object.assign(cls.prototype, { [`virtual_${virtual}`]: method });
    return new (register(cls as never) as typeof M.Object)();
  }

  // The method, its arguments, what the override returns, and what the caller then gets.
  test.each<[string, unknown[], unknown, unknown?]>([
    ["methodInt8In", [3], undefined],
    ["methodInt8Out", [], 42],
    ["methodInt8ArgAndOutCaller", [3], 6],
    ["methodStrArgOutRet", ["a"], ["b", 2]],
    ["vfuncReturnValueOnly", [], 42n],
    ["vfuncOneOutParameter", [], 1.5],
    ["vfuncOneInoutParameter", [0.5], 1.5],
    ["vfuncMultipleOutParameters", [], [1.5, 2.5]],
    ["vfuncMultipleInoutParameters", [0.5, 1], [1.5, 2.5]],
    ["vfuncArrayOutParameter", [], [1.5, 2.5]],
    ["vfuncReturnValueAndOneOutParameter", [], [1n, 2n]],
    ["vfuncReturnValueAndMultipleOutParameters", [], [1n, 2n, 3n]],
    ["vfuncReturnValueAndOneInoutParameter", [9n], [1n, 2n]],
    ["vfuncReturnValueAndMultipleInoutParameters", [8n, 9n], [1n, 2n, 3n]],
    ["vfuncReturnEnum", [], 42],
    ["vfuncOutEnum", [], 1],
    ["vfuncReturnFlags", [], 6],
    ["vfuncOutFlags", [], 4],
  ])("%s", (name, args, result) => {
    let seen: unknown;
    const object = overriding(name, (...given) => ((seen = given), result));
    expect(object[name](...args)).toStrictEqual(result);
    expect(seen).toStrictEqual(args);
  });

  test("called by another function", () => {
    let seen: unknown;
    overriding("methodInt8In", (value) => (seen = value)).int8In(-3);
    expect([seen, overriding("methodInt8Out", () => 5).int8Out()]).toEqual([-3, 5]);
  });

  test("fill memory that the caller allocates", () => {
    const fill = (value: GObject.Value) => (value.init(GObject.TYPE_INT), value.setInt(9));
    expect(overriding("vfuncCallerAllocatedOutParameter", fill).vfuncCallerAllocatedOutParameter().getInt()).toBe(9);
  });

  test("get callbacks", () => {
    let result: unknown;
    overriding(
      "vfuncWithCallback",
      (callback: (value: number) => number) => (result = callback(4)),
    ).callVfuncWithCallback();
    expect(result).toBe(4);
    expect(new M.Object().vfuncWithCallback(() => 0)).toBeUndefined();
  });

  test("throw to their caller", () => {
    const object = overriding("vfuncMethWithErr", (code) => {
      if (code) throw new GError("domain", code, "no");
      return true;
    });
    expect(object.vfuncMethWithError(0)).toBe(true);
    expect(() => object.vfuncMethWithError(7)).toThrow(expect.objectContaining({ domain: "domain", code: 7 }));
  });

  // The wrapper has one reference, and C another only where it is given one.
  test.each([
    ["ReturnObjectTransferNone", 1],
    ["ReturnObjectTransferFull", 2],
    ["OutObjectTransferNone", 1],
    ["OutObjectTransferFull", 2],
    ["InObjectTransferNone", 2],
    ["InObjectTransferFull", 1],
  ])("count references for %s", (name, references) => {
    let kept: unknown;
    const object = overriding(`vfunc${name}`, (given) => (kept = given ?? new GObject.Object()));
    expect(object[`getRefInfoForVfunc${name}`](GObject.Object)).toEqual([references, false]);
    expect(kept).toBeInstanceOf(GObject.Object);
  });

  test("of interfaces", () => {
    const seen: unknown[] = [];
    const object = overriding("testInt8In", (value) => seen.push(value), [M.Interface]);
    object.testInt8In(1);
    M.testInterfaceTestInt8In(object, 2);
    const print = (items: GLib.Variant[]) => seen.push(items.map((item) => item.print(false)));
    overriding("testVariantArrayIn", print, [M.Interface3]).testVariantArrayIn([GLib.Variant.newInt32(3)]);
    expect(seen).toEqual([1, 2, ["3"]]);
    const implementation = new M.InterfaceImpl();
    expect(implementation.getAsInterface()).toBe(implementation);
  });
});

const isNewer = "devTIn" in M;

describe.runIf(isNewer)("what newer versions of the library add", () => {
  const [GIVEN, GOT] = [
    ["🅰", "β", "c", "d"],
    ["a", "b", "¢", "🔠"],
  ];
  const LISTS = [DIGITS, ["3", "4", "5"], ["6", "7", "8"]];
  const LONGER = [...LISTS, ["9", "10", "11"]].map((list) => ["-1", ...list]);
  const family = (prefix: string, given: unknown, got: unknown, changed: unknown): Row[] => [
    [`${prefix}In`, [given]],
    [`${prefix}Out`, [], got],
    [`${prefix}Return`, [], got],
    [`${prefix}Inout`, [given], changed],
  ];
  const TRANSFERS = ["None", "Container", "Full"];
  check([
    ...["length", "fixed", "zeroTerminated"]
      .flatMap((kind) =>
        TRANSFERS.flatMap((transfer) => [
          ...family(`${kind}ArrayUtf8${transfer}`, GIVEN, GOT, GOT),
          ...family(`${kind}ArrayOfGstrvTransfer${transfer}`, LISTS, LISTS, LONGER.slice(0, kind === "fixed" ? 3 : 4)),
        ]),
      )
      .filter(([name]) => name !== "zeroTerminatedArrayOfGstrvTransferContainerInout"),
    ...["devT", "offT"].flatMap((type) => family(type, 1234567890, 1234567890n, 0n)),
    ...Object.entries({ gidT: 65534, uidT: 65534, pidT: 12345, socklenT: 123 }).flatMap(([type, value]) =>
      family(type, value, value, 0),
    ),
    ...["Container", "Full"].flatMap((transfer): Row[] => [
      ...["garray", "gptrarray", "glist", "gslist"].map((kind): Row => [`${kind}Utf8${transfer}In`, [DIGITS]]),
      [`ghashtableUtf8${transfer}In`, [TABLE]],
    ]),
    ["utf8FullIn", [TEXT]],
    ["arrayFixedCallerAllocatedOut", [], INTS],
    ["bytearrayFullOut", [], BYTES],
    ["bytearrayFullInout", [BYTES], Uint8Array.of(104, 101, 108, 0, 255)],
    ["doubleNoncanonicalNanOut", [], NaN],
    ["floatNoncanonicalNanOut", [], NaN],
    ["Object.vfuncStaticName", [], "GIMarshallingTestsObject"],
    ["Object.vfuncStaticTypedName", [M.Object], "GIMarshallingTestsObject"],
  ]);

  test("an out argument that C leaves alone is empty", () => {
    const names = [M, M.Object, M.BoxedStruct, M.Flags, M.GEnum].flatMap((owner) =>
      Object.getOwnPropertyNames(owner).flatMap((name) => (name.endsWith("Uninitialized") ? [[owner, name]] : [])),
    );
    for (const [owner, name] of names) {
      const [ok, value] = owner[name]();
      expect([ok, !value || value.length === 0 || JSON.stringify(value) === "{}"], name).toEqual([false, true]);
    }
    expect(names.length).toBeGreaterThan(30);
  });

  test("arrays that are not aligned, and arrays of structs and values", () => {
    for (const kind of ["", "Fixed", "ZeroTerminated"]) {
      const bytes = M[`array${kind}ReturnUnaligned`]();
      expect([bytes.length >= 7, M[`array${kind}OutUnaligned`]()]).toEqual([true, bytes]);
    }
    M.cleanupUnalignedBuffer();
    expect(longs(M.arrayFixedCallerAllocatedStructOut())).toEqual([-2n, 1n, 3n, 5n]);
    const values = [
      ...M.returnGvalueZeroTerminatedArray(),
      M.gvalueNoncanonicalNanFloat(),
      M.gvalueNoncanonicalNanDouble(),
    ];
    expect(values.map((value) => value.getBoxed())).toEqual([42, "42", true, NaN, NaN]);
  });

  test("constructors", () => {
    const objects = [M.Object.vfuncStaticCreateNew(M.Object, 1), M.Object.vfuncStaticCreateNewOut(M.Object, 2)];
    expect(objects.map((object) => object.int)).toEqual([1, 2]);
    expect(M.StructuredUnion.new(M.StructuredUnionType.SIMPLE_STRUCT)).toBeInstanceOf(M.StructuredUnion);
  });

  test("the accessors of properties", () => {
    const object = M.PropertiesAccessorsObject.new();
    const numbers = {
      Char: -1,
      Uchar: 2,
      Int: -3,
      Uint: 4,
      DeprecatedInt: 5,
      Float: 0.5,
      Double: 0.1,
      Enum: 42,
      Flags: 2,
    };
    const others = { Boolean: true, String: TEXT, Strv: DIGITS, ByteArray: BYTES, BoxedGlist: INTS };
    const wide = { Long: -6n, Ulong: 7n, Int64: -8n, Uint64: MAX_UINT64 };
    for (const [name, value] of Object.entries({ ...numbers, ...others, ...wide, Object: new GObject.Object() })) {
      object[`set${name}`](value);
      expect(object[`get${name}`](), name).toStrictEqual(value);
    }
    object.setBoxedStruct(boxed(5));
    object.setGvalue(intValue(6));
    object.setVariant(GLib.Variant.newInt32(7));
    const held = [object.getBoxedStruct().long, object.getGvalue().getInt(), object.getVariant().getInt32()];
    expect([...held, object.getReadonly()]).toEqual([5n, 6, 7, 42]);
  });

  test("signals that hand over their arguments", () => {
    const object = M.SignalsObject.new();
    const emitted = (signal: string) => {
      let seen: never;
      object.once(`some-${signal}`, (value: never) => void (seen = value));
      object[`emit-${signal}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]();
      return seen!;
    };
    for (const transfer of ["", "-container", "-full"]) {
      expect(emitted(`boxed-gptrarray-utf8${transfer}`)).toEqual(DIGITS);
      expect(longs(emitted(`boxed-gptrarray-boxed-struct${transfer}`))).toEqual([42n, 43n, 44n]);
      expect(emitted(`hash-table-utf8-int${transfer}`)).toEqual({ "-1": 1, 0: 0, 1: -1, 2: -2 });
    }
    expect(longs([emitted("boxed-struct"), emitted("boxed-struct-full")])).toEqual([99n, 99n]);
  });
});

test("a function that the header declares and the library lacks is an error", () => {
  if (!isNewer) expect(() => M.utf8FullIn(TEXT)).toThrow(/GIMarshallingTests.utf8FullIn is not in this system/);
  expect(() => new M.Object().fullIn()).toThrow(/Object.fullIn is not in this system/);
});

test("at least 95% of the functions gave the right values, and the report explains each of the rest", () => {
  const explained = new Set(report.skipped.filter(({ reason }) => reason).map(({ symbol }) => keyOf(symbol)));
  const rest = [...functions].filter((key) => !called.has(key));
  expect(rest.filter((key) => !explained.has(key))).toEqual([]);
  expect(1 - rest.length / functions.size).toBeGreaterThanOrEqual(0.95);
});
