import { inFile, UserError } from '../../base/user-error';
import { decodeText } from '../../io/text/text';
import type { ArcInstance, Instance, InstanceRoutes } from './instance';
import { filledLines, lineError, numberOn } from './lines';
import type { Line } from './lines';

const ROUTE = /^Route\s*#?\s*\d+\s*:(.*)$/i;
const COST = /^Cost\s*:?\s*(\S+)/i;
const SERVICE = /\(S (\d+),(\d+),(\d+)\)/g;

/** VRPLIB's `.sol` layout. Arc routes use it too, with their signed edge numbers. */
export function writeSolution(routes: InstanceRoutes, cost: number): string {
  const lines = routes.map((route, index) => `Route #${index + 1}: ${route.join(' ')}`);
  return [...lines, `Cost ${cost}`, ''].join('\n');
}

export interface SolutionFile {
  routes: InstanceRoutes;
  statedCost: number | null;
}

/** Reads that layout, or for arcs also HGS-CARP's, whose first line is the cost. */
export function readSolution(
  instance: Instance,
  fileName: string,
  bytes: Uint8Array,
): SolutionFile {
  return inFile(fileName, () => {
    const lines = filledLines(decodeText(bytes));
    if (instance.kind === 'arcs' && lines.some((line) => line.text.includes('(D '))) {
      return {
        routes: lines
          .filter((line) => line.text.includes('(D '))
          .map((line) => servicesOn(line, instance)),
        statedCost: numberOn(lines[0], lines[0].text, 'the cost'),
      };
    }
    const solution: SolutionFile = { routes: [], statedCost: null };
    for (const line of lines) {
      const [route, cost] = [ROUTE, COST].map((pattern) => pattern.exec(line.text)?.[1]);
      if (cost !== undefined) solution.statedCost = numberOn(line, cost, 'the cost');
      if (route === undefined) continue;
      const words = route.split(' ').filter((word) => word !== '');
      solution.routes.push(words.map((word) => numberOn(line, word, 'a stop')));
    }
    if (solution.routes.length > 0) return solution;
    throw new UserError('there is no line like "Route #1: 3 1 2".');
  });
}

function servicesOn(line: Line, { required }: ArcInstance): number[] {
  const entries: number[] = [];
  let nodeReachedBy = '';
  for (const match of line.text.matchAll(SERVICE)) {
    const [task, from, to] = match.slice(1).map(Number);
    const edge = task > 0 ? required.at(task - 1) : undefined;
    if (!edge) throw lineError(line, `there is no task ${task}.`);
    const entry = edge.shape || edge.from === from ? task : -task;
    // A node may be listed before the edge by which it is reached, though one pass serves both.
    entries.splice(nodeReachedBy === `${from},${to}` ? -1 : entries.length, 0, entry);
    nodeReachedBy = edge.shape === 'node' && from !== to ? `${from},${to}` : '';
  }
  return entries;
}
