/* Finds the calls of gettext's functions in a module. Names are followed by syntax alone, which needs no bindings. */
import type { ts } from "ts-morph";
import { faultAt, XmlSource as Source, type Fault } from "../../src/xml/index.js";
import { morph } from "../ui/app/modules.js";
import type { Findings, Occurrence } from "./message.js";

type Part = "context" | "id" | "plural";

/** What each function's leading arguments are. */
const FUNCTIONS = new Map<string, readonly Part[]>([
  ["_", ["id"]],
  ["ngettext", ["id", "plural"]],
  ["pgettext", ["context", "id"]],
]);

/** An app may pass the functions on through a module of its own. Another package's `_` is not gettext's. */
const mayGiveGettext = (module: string): boolean => module === "girder-gtk/i18n" || /^(\.|#|[@~]\/)/.test(module);

/** The name that the function of a call was exported by, if the module imports it from where gettext's may come. */
function importedName(callee: ts.Expression, checker: ts.TypeChecker): string | undefined {
  const { ts } = morph();
  const isMember = ts.isPropertyAccessExpression(callee);
  const local = isMember ? callee.expression : callee;
  const declaration = ts.isIdentifier(local) ? checker.getSymbolAtLocation(local)?.declarations?.[0] : undefined;
  if (!declaration) return undefined;
  const holder = ts.findAncestor(declaration, (node) => ts.isImportDeclaration(node) || ts.isVariableDeclaration(node));
  const module = holder && moduleOf(holder);
  if (module === undefined || !mayGiveGettext(module)) return undefined;
  if (isMember) return ts.isNamespaceImport(declaration) || declaration === holder ? callee.name.text : undefined;
  if (!ts.isImportSpecifier(declaration) && !ts.isBindingElement(declaration)) return undefined;
  return (declaration.propertyName ?? declaration.name).getText();
}

/** The module of `import ... from "x"`, or of `const ... = await import("x")`. */
function moduleOf(holder: ts.ImportDeclaration | ts.VariableDeclaration): string | undefined {
  const { ts } = morph();
  if (ts.isImportDeclaration(holder)) return literalOf(holder.moduleSpecifier);
  const call = holder.initializer && ts.isAwaitExpression(holder.initializer) && holder.initializer.expression;
  const isImport = call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isImport ? literalOf(call.arguments[0]) : undefined;
}

/** The text of a string, or of several that are joined with `+`. */
function literalOf(node: ts.Expression | undefined): string | undefined {
  const { ts } = morph();
  if (!node || ts.isStringLiteralLike(node)) return node?.text;
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return literalOf(node.expression);
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return undefined;
  const [left, right] = [literalOf(node.left), literalOf(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

/** A comment that starts with "Translators", before the call's first argument, the call, or the code that it ends. */
function commentFor(call: ts.CallExpression, text: string, taken: Set<number>): string | undefined {
  const { ts } = morph();
  for (let node: ts.Node = call.arguments[0] ?? call; !ts.isSourceFile(node); node = node.parent) {
    const ranges = [
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ];
    const lines = [...new Map(ranges.map(({ pos, end }) => [pos, text.slice(pos, end)])).values()]
      .flatMap((comment) => comment.replace(/^\/\*+|\*+\/$/g, "").split("\n"))
      .map((line) => line.replace(/^\s*(\/\/+|\*+)?\s*/, "").trimEnd());
    const first = lines.findIndex((line) => /^translators?\b/i.test(line));
    if (first >= 0 && !taken.has(node.pos)) {
      taken.add(node.pos);
      return lines.slice(first).join("\n").trim();
    }
    if (ts.isBlock(node.parent) || ts.isClassLike(node.parent)) break;
  }
  return undefined;
}

/** `file` is the name that messages give the module. */
export function messagesInCode(code: string, file: string): Findings {
  if (!/\b(_|[np]gettext)\b/.test(code)) return { occurrences: [], faults: [] };
  const { Project, ts } = morph();
  const source = new Source(file, code.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const compilerOptions = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, compilerOptions });
  const module = project.createSourceFile(`/module${/\.\w+$/.exec(file)?.[0]}`, source.text).compilerNode;
  const program = project.getProgram().compilerObject;
  // A module that does not parse would hide messages, and their translations would be put aside.
  const [broken] = program.getSyntacticDiagnostics(module);
  if (broken) {
    const message = ts.flattenDiagnosticMessageText(broken.messageText, " ");
    return { occurrences: [], faults: [faultAt(source, broken.start, message)] };
  }

  const checker = program.getTypeChecker();
  const occurrences: Occurrence[] = [];
  const faults: Fault[] = [];
  const takenComments = new Set<number>();

  function examine(call: ts.CallExpression): void {
    const name = importedName(call.expression, checker) ?? "";
    const parts = FUNCTIONS.get(name);
    if (!parts) return;
    const message: Partial<Record<Part, string>> = {};
    for (const [index, part] of parts.entries()) {
      message[part] = literalOf(call.arguments[index]);
      if (message[part] !== undefined) continue;
      const cause = `This argument of ${name}() is not a literal, so no translator will see it.`;
      const advice = 'Write the whole text, with places for what varies: _("Hello, {name}", { name }).';
      return void faults.push(
        faultAt(source, (call.arguments[index] ?? call).getStart(), `${cause} ${advice}`, "warning"),
      );
    }
    if (!message.id) return;
    const { line } = source.locate(call.getStart());
    occurrences.push({ ...message, id: message.id, line, comment: commentFor(call, source.text, takenComments) });
  }

  function visit(node: ts.Node): void {
    if (ts.isCallExpression(node)) examine(node);
    node.forEachChild(visit);
  }
  visit(module);
  return { occurrences, faults };
}
