import { readInstance } from '../../shared/benchmarks/formats/read-instance';

export const bytes = (text) => new TextEncoder().encode(text);

export const instanceFrom = (text) => readInstance('test.txt', bytes(text));

/** `customers` are [x, y, demand], around a depot at the origin. */
export function vrplibText(customers, capacity, extraHeader = '') {
  const nodes = [[0, 0, 0], ...customers];
  return [
    `NAME : test\nTYPE : CVRP\nDIMENSION : ${nodes.length}\nEDGE_WEIGHT_TYPE : EUC_2D`,
    `CAPACITY : ${capacity}${extraHeader}\nNODE_COORD_SECTION`,
    ...nodes.map(([x, y], at) => `${at + 1} ${x} ${y}`),
    'DEMAND_SECTION',
    ...nodes.map(([, , demand], at) => `${at + 1} ${demand}`),
    'DEPOT_SECTION\n1\n-1\nEOF\n',
  ].join('\n');
}

/** `edges` are [from, to, cost], with a demand as well if they are required. The depot is vertex 1. */
export function carpText(edges, capacity) {
  const required = edges.filter((edge) => edge.length === 4);
  const optional = edges.filter((edge) => edge.length === 3);
  return [
    `NOMBRE : test\nVERTICES : ${Math.max(...edges.flatMap((edge) => edge.slice(0, 2)))}`,
    `ARISTAS_REQ : ${required.length}\nARISTAS_NOREQ : ${optional.length}\nCAPACIDAD : ${capacity}`,
    'LISTA_ARISTAS_REQ :',
    ...required.map(
      ([from, to, cost, demand]) => `( ${from}, ${to}) coste ${cost} demanda ${demand}`,
    ),
    'LISTA_ARISTAS_NOREQ :',
    ...optional.map(([from, to, cost]) => `( ${from}, ${to}) coste ${cost}`),
    'DEPOSITO : 1\n',
  ].join('\n');
}
