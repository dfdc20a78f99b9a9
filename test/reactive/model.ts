// A slow and plain account of what wrappers do, for comparison with the real ones.

export interface Node {
  value: number;
  readonly derived: boolean;
  dead: boolean;
  formula?: { readonly sources: Node[]; inputs: number[] };
  /** The receivers of this node, and whether each binding goes both ways. */
  wires: Map<Node, boolean>;
}

/** Few values, so that equal results are common. */
export const combine = (...values: number[]): number => values.reduce((sum, value) => sum + value, 1) % 5;

function closure(start: Node[], next: (node: Node) => Node[]): Set<Node> {
  const found = new Set(start);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

const receivers = (node: Node): Node[] => [...node.wires.keys()];
const group = (node: Node): Node[] => [...closure([node], (n) => receivers(n).filter((to) => n.wires.get(to)))];

export class Model {
  readonly nodes: Node[] = [];

  add(value: number, sources?: Node[]): void {
    const inputs = sources?.map((source) => source.value);
    const node: Node = {
      value: inputs ? combine(...inputs) : value,
      derived: !!sources,
      dead: false,
      wires: new Map(),
    };
    if (sources && inputs) node.formula = { sources, inputs };
    this.nodes.push(node);
  }

  set(node: Node, value: number): void {
    for (const member of group(node)) member.formula = undefined;
    this.#write(node, value);
  }

  dependOn(node: Node, sources: Node[]): void {
    const inputs = sources.map((source) => source.value);
    this.set(node, combine(...inputs));
    node.formula = { sources, inputs };
  }

  bind(taker: Node, giver: Node): void {
    this.#write(taker, giver.value);
    taker.wires.set(giver, true);
    giver.wires.set(taker, true);
  }

  bindOneWay(sender: Node, receiver: Node): void {
    this.#write(receiver, sender.value);
    sender.wires.set(receiver, sender.wires.get(receiver) ?? false);
  }

  unbind(one: Node, other: Node): void {
    one.wires.delete(other);
    other.wires.delete(one);
  }

  deinit(node: Node): void {
    node.dead = true;
    node.formula = undefined;
    for (const other of this.nodes) this.unbind(node, other);
  }

  /** Whether, with these further bindings or this formula, some value would be computed from itself. */
  wouldCycle(wires: [Node, Node][], target?: Node, sources: Node[] = []): boolean {
    const inputs = (node: Node): Node[] => [...(node.formula?.sources ?? []), ...(node === target ? sources : [])];
    const next = (node: Node): Node[] => [
      ...receivers(node),
      ...wires.filter(([from]) => from === node).map(([, to]) => to),
      ...this.nodes.filter((other) => inputs(other).includes(node)),
    ];
    return this.nodes.some((node) => inputs(node).some((source) => closure([node], next).has(source)));
  }

  /** Whether two formulas would feed one node. Which of them writes last is not specified. */
  wouldCompete(wires: [Node, Node][], target?: Node): boolean {
    const next = (n: Node): Node[] => [...receivers(n), ...wires.filter(([from]) => from === n).map(([, to]) => to)];
    const replaced = target ? group(target) : [];
    const drivers = this.nodes.filter((node) => node === target || (node.formula && !replaced.includes(node)));
    const fed = drivers.flatMap((driver) => [...closure([driver], next)]);
    return new Set(fed).size < fed.length;
  }

  #write(node: Node, value: number): void {
    this.#flood(node, value);
    const done = new Set<Node>();
    for (const other of this.nodes) this.#evaluate(other, done);
  }

  #flood(node: Node, value: number): void {
    if (node.value === value) return;
    node.value = value;
    for (const receiver of receivers(node)) this.#flood(receiver, value);
  }

  #evaluate(node: Node, done: Set<Node>): void {
    const { formula } = node;
    if (!formula || done.has(node)) return;
    done.add(node);
    for (const other of this.nodes) {
      const fed = closure([other], receivers);
      if (formula.sources.some((source) => fed.has(source))) this.#evaluate(other, done);
    }
    const inputs = formula.sources.map((source) => source.value);
    if (inputs.every((value, index) => value === formula.inputs[index])) return;
    formula.inputs = inputs;
    this.#flood(node, combine(...inputs));
  }
}
