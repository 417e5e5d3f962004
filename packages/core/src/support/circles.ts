/** The circles of a graph, each from its first node in the map's order. Every edge is followed once, so a knot of circles may show only some. */
export function circlesIn(edges: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const done = new Set<string>();
  const order = new Map([...edges.keys()].map((node, n) => [node, n]));
  for (const start of edges.keys()) {
    const path = done.has(start) ? [] : [{ node: start, next: 0 }];
    const depthOf = new Map([[start, 0]]);
    for (let top; (top = path.at(-1));) {
      const target = edges.get(top.node)?.[top.next++];
      const depth = target === undefined ? undefined : depthOf.get(target);
      if (target === undefined) {
        done.add(top.node);
        depthOf.delete(top.node);
        path.pop();
      } else if (depth !== undefined) {
        const nodes = path.slice(depth).map(({ node }) => node);
        const first = nodes.indexOf(nodes.reduce((a, b) => ((order.get(a) ?? 0) <= (order.get(b) ?? 0) ? a : b)));
        circles.push([...nodes.slice(first), ...nodes.slice(0, first)]);
      } else if (!done.has(target) && edges.has(target)) depthOf.set(target, path.push({ node: target, next: 0 }) - 1);
    }
  }
  return circles;
}

/** "a → b → a" */
export function showCircle(nodes: readonly string[]): string {
  return [...nodes.slice(0, 10), ...(nodes.length > 10 ? ["…"] : []), nodes[0]].join(" → ");
}
