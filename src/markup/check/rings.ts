export interface Edge<Node> {
  readonly from: Node;
  readonly to: Node;
}

export interface Walk<Step> {
  /** Each as the edges around it. No two share the edge that closes them. */
  readonly rings: Step[][];
  /** The first edge that starts a chain of more than the given length. */
  readonly tooLong: Step | undefined;
}

/** How many rings are worth telling of. Each costs as much as it is long. */
const MAX_RINGS = 50;

/** Walks a graph once, and without recursion: ids can chain any number of objects. */
export function walkEdges<Node, Step extends Edge<Node>>(edges: readonly Step[], maxLength = Infinity): Walk<Step> {
  const outgoing = new Map<Node, Step[]>();
  for (const edge of edges) {
    if (!outgoing.get(edge.from)?.push(edge)) outgoing.set(edge.from, [edge]);
  }
  /** For each node that is done, the length of the longest chain from it. */
  const lengths = new Map<Node, number>();
  const rings: Step[][] = [];
  let tooLong: Step | undefined;

  for (const start of outgoing.keys()) {
    const path = [{ node: start, next: 0, length: 0 }];
    const depths = new Map([[start, 0]]);
    while (!lengths.has(start)) {
      const top = path.at(-1)!;
      const edge = outgoing.get(top.node)?.[top.next];
      if (!edge) {
        lengths.set(top.node, top.length);
        path.pop();
      } else if (lengths.has(edge.to)) {
        top.length = Math.max(top.length, lengths.get(edge.to)! + 1);
        if (top.length > maxLength) tooLong ??= edge;
        top.next++;
      } else if (depths.has(edge.to)) {
        const around = rings.length < MAX_RINGS ? path.slice(depths.get(edge.to)) : [];
        if (around.length > 0) rings.push(around.map(({ node, next }) => outgoing.get(node)![next]!));
        top.next++;
      } else depths.set(edge.to, path.push({ node: edge.to, next: 0, length: 0 }) - 1);
    }
  }
  return { rings, tooLong };
}
