import type { Turns } from './road-map';

const UNSEEN = -1;

/** Numbers the strongly connected parts of the graph of edges (Tarjan, without recursion). */
export function findNetworks({ first, toEdge }: Turns): Int32Array {
  const edgeCount = first.length - 1;
  const network = new Int32Array(edgeCount).fill(UNSEEN);
  const order = new Int32Array(edgeCount).fill(UNSEEN);
  const lowest = new Int32Array(edgeCount);
  const nextTurn = first.slice();
  const unassigned: number[] = [];
  const path: number[] = [];
  let seen = 0;
  let networkCount = 0;
  const enter = (edge: number): void => {
    order[edge] = lowest[edge] = seen++;
    unassigned.push(edge);
    path.push(edge);
  };

  for (let root = 0; root < edgeCount; root++) {
    if (order[root] === UNSEEN) enter(root);
    while (path.length > 0) {
      const edge = path[path.length - 1];
      if (nextTurn[edge] < first[edge + 1]) {
        const next = toEdge[nextTurn[edge]++];
        if (order[next] === UNSEEN) enter(next);
        else if (network[next] === UNSEEN) lowest[edge] = Math.min(lowest[edge], order[next]);
        continue;
      }
      path.pop();
      if (lowest[edge] === order[edge]) {
        for (const member of unassigned.splice(unassigned.lastIndexOf(edge))) {
          network[member] = networkCount;
        }
        networkCount++;
      } else {
        const parent = path[path.length - 1];
        lowest[parent] = Math.min(lowest[parent], lowest[edge]);
      }
    }
  }
  return network;
}

/** How many edges each network has. */
export function networkSizes(network: Int32Array): Int32Array {
  const sizes = new Int32Array(network.length);
  for (const number of network) sizes[number]++;
  return sizes;
}
