import { relative } from "node:path";
import ts from "typescript";
import { packageRoot } from "../../src/package-root.js";

export interface TypeFault {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly code: number;
  readonly message: string;
}

/** What `tsc --strict` finds, by default with `skipLibCheck` off, in these files and in the bindings that they import. */
export function typeCheck(files: readonly string[], options: ts.CompilerOptions = {}): TypeFault[] {
  const program = ts.createProgram(files, {
    strict: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [`${packageRoot}/node_modules/@types`],
    ...options,
  });
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  return diagnostics.map(({ file, start = 0, code, messageText }) => ({
    file: relative(packageRoot, file?.fileName ?? packageRoot),
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** Where a declaration file has the type `any`, or a comment that silences the compiler. */
export function escapeHatches(text: string): string[] {
  const source = ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest);
  const found: string[] = [...(text.match(/@ts-(ignore|expect-error|nocheck)/g) ?? [])];
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(text.slice(node.pos - 40, node.end));
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}
