import type { States } from './build-states';

const UNSEEN = -1;

/** Numbers the strongly connected parts of the graph of states (Tarjan, without recursion). */
export function findNetworks(
  { first, toState }: States,
  isUsable: (turn: number) => boolean,
): Int32Array {
  const stateCount = first.length - 1;
  const network = new Int32Array(stateCount).fill(UNSEEN);
  const order = new Int32Array(stateCount).fill(UNSEEN);
  const lowest = new Int32Array(stateCount);
  const nextTurn = first.slice();
  const unassigned: number[] = [];
  const path: number[] = [];
  let seen = 0;
  let networkCount = 0;
  const enter = (state: number): void => {
    order[state] = lowest[state] = seen++;
    unassigned.push(state);
    path.push(state);
  };

  for (let root = 0; root < stateCount; root++) {
    if (order[root] === UNSEEN) enter(root);
    while (path.length > 0) {
      const state = path[path.length - 1];
      if (nextTurn[state] < first[state + 1]) {
        const turn = nextTurn[state]++;
        if (!isUsable(turn)) continue;
        const next = toState[turn];
        if (order[next] === UNSEEN) enter(next);
        else if (network[next] === UNSEEN) lowest[state] = Math.min(lowest[state], order[next]);
        continue;
      }
      path.pop();
      if (lowest[state] === order[state]) {
        for (const member of unassigned.splice(unassigned.lastIndexOf(state))) {
          network[member] = networkCount;
        }
        networkCount++;
      } else {
        const parent = path[path.length - 1];
        lowest[parent] = Math.min(lowest[parent], lowest[state]);
      }
    }
  }
  return network;
}

/** How many states each network has. */
export function networkSizes(network: Int32Array): Int32Array {
  const sizes = new Int32Array(network.length);
  for (const number of network) sizes[number]++;
  return sizes;
}
