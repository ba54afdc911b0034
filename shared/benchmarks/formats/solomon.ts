import { UserError } from '../../base/user-error';
import type { NodeInstance } from './instance';
import { amountOn, countOn, demandOn, lineError, numberOn, windowOn } from './lines';
import type { Line } from './lines';

/** Solomon's own layout: a name, the fleet, then a table of customers with the depot first. */
export function readSolomon(lines: Line[]): NodeInstance {
  const [fleet, ...customers] = lines.slice(1).filter((line) => /^[-+\d]/.test(line.text));
  if (customers.length === 0) throw new UserError('there is no table of customers.');
  const [vehicles, capacityWord = ''] = fleet.text.split(/\s+/);
  const capacity = countOn(fleet, capacityWord, 'the capacity');
  const rows = customers.map((line, node) => {
    const words = line.text.split(/\s+/);
    if (words.length !== 7) throw lineError(line, `expected 7 numbers, not ${words.length}.`);
    if (countOn(line, words[0], 'the customer') !== node) {
      throw lineError(line, `expected customer ${node}, not ${words[0]}.`);
    }
    return { line, words };
  });
  return {
    kind: 'nodes',
    name: lines[0].text,
    nodes: rows.map(({ line, words }) => ({
      demand: demandOn(line, words[3], capacity),
      window: windowOn(line, words[4], words[5]),
      service: amountOn(line, words[6], 'the service time'),
    })),
    depot: 0,
    metric: 'EUC_2D',
    rounding: 'dimacs',
    coordinates: rows.map(({ line, words }) => [
      numberOn(line, words[1], 'x'),
      numberOn(line, words[2], 'y'),
    ]),
    weights: null,
    capacity,
    vehicles: countOn(fleet, vehicles, 'the number of vehicles'),
    maxDuration: null,
  };
}
