/*
 * cairo's GIR lists its types but none of its functions, so these tables do. The declarations, the calls and their
 * argument checks all come from them. Names and results are node-gtk's.
 *
 * A row is `"name(parameter: Type, ...): Result = c_name": "Documentation."`
 *
 * - A type is `int`, `uint`, `boolean`, `string`, one of cairo's enums or classes, or `Type[]`. It is `double` if it is
 *   left out. `Type?` may be null.
 * - `{ x, y }` as a result stands for C's trailing out parameters. Those named like a parameter are that parameter, inout.
 * - A struct as a result is C's last parameter, or a static's first. So is `out Class`, which C fills in.
 * - `new Class` is a reference that C hands over. Any other class is borrowed.
 * - The C name is the class's prefix and the name in snake case, unless it is given. `= js` marks a member that
 *   src/runtime/cairo/hand-written.ts implements, behind the same checks.
 */
export type Rows = Readonly<Record<string, string>>;

export interface ClassTable {
  readonly doc: string;
  readonly parent?: string;
  readonly prefix?: string;
  /** Makes the class a struct: a JavaScript object with these fields, which is copied to and from C. */
  readonly fields?: string;
  /** The value of `getType()` that marks an instance of this subclass. */
  readonly typeCode?: number;
  /** A row named `constructor` says what `new` does. */
  readonly statics?: Rows;
  readonly methods?: Rows;
  /** Methods that cannot fail and are called often: the object's status is not read after them. */
  readonly quickMethods?: Rows;
}

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly nullable: boolean;
}

export interface Signature {
  readonly name: string;
  readonly params: readonly Parameter[];
  readonly result?:
    { readonly type: string; readonly nullable: boolean; readonly mode?: "new" | "out" | undefined } | undefined;
  readonly outs?: readonly Parameter[] | undefined;
  readonly c?: string | undefined;
}

export function parseParameters(list: string): Parameter[] {
  if (list === "") return [];
  return list.split(", ").map((text) => {
    const [name = "", type = "double"] = text.split(": ");
    return { name, type: type.replace("?", ""), nullable: type.endsWith("?") };
  });
}

export function parseSignature(row: string): Signature {
  const match = /^(\w+)\((.*)\)(?:: (?:\{ (.*) \}|(?:(new|out) )?(\[.*\]|[\w[\]]+)(\?)?))?(?: = (\w+))?$/.exec(row);
  if (!match) throw new Error(`Malformed row in the cairo tables: ${row}`);
  const [, name = "", params = "", outs, mode, type, nullable, c] = match;
  return {
    name,
    params: parseParameters(params),
    result: type ? { type, nullable: nullable === "?", mode: mode as "new" | "out" | undefined } : undefined,
    outs: outs ? parseParameters(outs) : undefined,
    c,
  };
}
