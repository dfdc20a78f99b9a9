import { cairoClasses } from "./index.js";
import { parseParameters, parseSignature, type ClassTable, type Parameter, type Rows } from "./schema.js";

const NUMBERS = ["double", "int", "uint", "ulong"];

function typeOf({ type, nullable }: Omit<Parameter, "name">): string {
  const named = type.replace(/^\w+/, (name) => (NUMBERS.includes(name) ? "number" : name));
  return nullable ? `${named} | null` : named;
}

/** A nullable parameter is always the last, and may be left out. */
function declareParameter(param: Parameter): string {
  return `${param.name}${param.nullable ? "?" : ""}: ${param.type.endsWith("[]") ? "readonly " : ""}${typeOf(param)}`;
}

function declareRows(rows: Rows = {}, modifier = ""): string[] {
  return Object.entries(rows).flatMap(([row, doc]) => {
    const { name, params, result, outs } = parseSignature(row);
    const head = `${name}(${params.map(declareParameter).join(", ")})`;
    const fields = outs && `{ ${outs.map((out) => `${out.name}: ${typeOf(out)}`).join("; ")} }`;
    const type = fields ?? (result ? typeOf(result) : "void");
    return [`/** ${doc} */`, name === "constructor" ? `${head};` : `${modifier}${head}: ${type};`];
  });
}

function declareFields(list: string): string[] {
  const fields = parseParameters(list).map(declareParameter);
  return ["constructor();", `constructor(${fields.join(", ")});`, ...fields.map((field) => `${field};`)];
}

function declareClass(name: string, { doc, parent, fields, statics, methods, quickMethods }: ClassTable): string {
  const isConstructible = fields || Object.keys(statics ?? {}).some((row) => row.startsWith("constructor("));
  const members = [
    // The private member keeps look-alike classes from mixing. Any object with its fields does for a struct.
    ...(fields ? declareFields(fields) : [`private readonly $${name}: true;`]),
    ...declareRows(statics, "static "),
    ...declareRows({ ...quickMethods, ...methods }),
  ];
  const head = `export ${isConstructible ? "" : "abstract "}class ${name}${parent ? ` extends ${parent}` : ""}`;
  return `/** ${doc} */\n${head} {\n${members.map((line) => `  ${line}\n`).join("")}}`;
}

/** The TypeScript declaration of each class, by name. */
export const cairoDeclarations: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(cairoClasses).map(([name, table]) => [name, declareClass(name, table)]),
);
