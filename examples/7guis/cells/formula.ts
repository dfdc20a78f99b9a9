/** What a cell computes: a function of the numbers in other cells. */
export interface Formula {
  readonly references: readonly string[];
  evaluate(numberIn: (cell: string) => number): number;
}

type Term = Formula["evaluate"];

const CELL = /^[A-Z][1-9]?\d$/;
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

/** The cells of a rectangle, given by two of its corners. */
function cellsBetween(from: string, to: string): string[] {
  const span = (a: number, b: number): number[] =>
    Array.from({ length: Math.abs(b - a) + 1 }, (_, index) => Math.min(a, b) + index);
  const rows = span(Number(from.slice(1)), Number(to.slice(1)));
  return span(from.charCodeAt(0), to.charCodeAt(0)).flatMap((code) => rows.map((n) => String.fromCharCode(code) + n));
}

/** Reads numbers, cells, `+ - * /`, parentheses and `SUM(A0:B3)`. Throws a `SyntaxError` for anything else. */
export function parseFormula(text: string): Formula {
  const tokens: string[] = text.toUpperCase().match(/[A-Z]+\d*|\d*\.?\d+|\S/g) ?? [];
  const references = new Set<string>();

  function take(pattern: RegExp): string {
    if (!pattern.test(tokens[0] ?? "")) throw new SyntaxError(`Unexpected ${tokens[0] ?? "end"}`);
    return tokens.shift()!;
  }

  function chain(operators: readonly string[], operand: () => Term): Term {
    let term = operand();
    while (operators.includes(tokens[0])) {
      const [left, apply, right] = [term, OPERATORS[tokens.shift()!], operand()];
      term = (numberIn) => apply(left(numberIn), right(numberIn));
    }
    return term;
  }

  const expression = (): Term => chain(["+", "-"], () => chain(["*", "/"], factor));

  function factor(): Term {
    const token = take(/^(-|\(|SUM|[A-Z][1-9]?\d|\d*\.?\d+)$/);
    if (token === "-") {
      const inner = factor();
      return (numberIn) => -inner(numberIn);
    }
    if (token === "(") {
      const inner = expression();
      take(/\)/);
      return inner;
    }
    if (token === "SUM") {
      const [, from, , to] = [/\(/, CELL, /:/, CELL, /\)/].map(take);
      return sumOf(cellsBetween(from, to));
    }
    return CELL.test(token) ? sumOf([token]) : () => Number(token);
  }

  function sumOf(cells: readonly string[]): Term {
    for (const cell of cells) references.add(cell);
    return (numberIn) => cells.reduce((sum, cell) => sum + numberIn(cell), 0);
  }

  const evaluate = expression();
  take(/^$/);
  return { references: [...references], evaluate };
}
