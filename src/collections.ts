/** Orders by code unit, so that the result is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  const list = [...items];
  if (list.length < 2) return list;
  return list
    .map((item) => ({ item, key: key(item) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, key(item), item);
  return groups;
}

export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The only item of a list, if it has just one. */
export function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The starting nodes and all that `next` leads to from them. */
export function reachable<T>(starts: Iterable<T>, next: (node: T) => Iterable<T>): Set<T> {
  const seen = new Set(starts);
  for (const node of seen) for (const neighbour of next(node)) seen.add(neighbour);
  return seen;
}

/** The nodes that lie on a cycle, each with a number shared by those that lead to each other. */
export function cycles<T>(nodes: Iterable<T>, next: (node: T) => T[]): Map<T, number> {
  // Tarjan's algorithm, with an explicit stack because real specs have very long chains.
  const found = new Map<T, number>();
  const order = new Map<T, number>();
  const pending: T[] = [];
  const path: { node: T; edges: T[]; at: number; index: number; low: number }[] = [];
  const enter = (node: T): void => {
    path.push({ node, edges: next(node), at: 0, index: order.size, low: order.size });
    order.set(node, order.size);
    pending.push(node);
  };
  for (const start of nodes) {
    if (!order.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const neighbour = step.edges[step.at++];
      if (neighbour !== undefined) {
        const index = order.get(neighbour);
        if (index === undefined) enter(neighbour);
        else step.low = Math.min(step.low, index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, step.low);
      if (step.low !== step.index) continue;
      const members = pending.splice(pending.lastIndexOf(step.node));
      const isCycle = members.length > 1 || step.edges.includes(step.node);
      for (const member of members) {
        order.set(member, Number.POSITIVE_INFINITY);
        if (isCycle) found.set(member, step.index);
      }
    }
  }
  return found;
}

const MAX_REMEMBERED = 50_000;

/** A function of a text that works each result out once. A spec says the same words many times. */
export function remembering<T extends NonNullable<unknown>>(
  convert: (text: string) => T,
): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = convert(text);
      if (results.size >= MAX_REMEMBERED) results.clear();
      results.set(text, result);
    }
    return result;
  };
}

/** A copy of a node with more fields. On Node 20, `{ ...node, field }` takes five times as long. */
export function extend<Node extends object, Fields extends object>(
  node: Node,
  fields: Fields,
): Omit<Node, keyof Fields> & Fields {
  return Object.assign({}, node, fields);
}
