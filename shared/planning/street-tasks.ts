import { groupBy, sumBy } from '../collections';
import type { Project } from '../project/project';
import { saltKg } from '../project/work';
import { secondsPerMetre, TURN_SECONDS } from '../roads/driving';
import { edgeLine } from '../roads/lines';
import { edgeLengthM, segmentOf, turnBetween } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';
import { COST_PER_SECOND } from './assumptions';
import type { Refusal } from './itinerary';
import { segmentFinder } from './map-streets';
import { chainSegments, reverseChain } from './street-chains';
import { ANY_TIME } from './task';
import type { Task, Way, Work } from './task';

const MAX_CHAIN_M = 600;
/** No chain takes more than this share of the smallest lorry's salt, so that loads can be filled. */
const MAX_CHAIN_LOAD_SHARE = 0.1;

/** Tasks that treat each street once, in either direction that is allowed. */
export function streetTasks(project: Project, map: RoadMap, depotNetwork: number): Work {
  const { settings } = project;
  const { isOpen } = map.segments;
  const isUsable = (edge: number): boolean =>
    isOpen[edge] === 1 && map.network[edge] === depotNetwork;
  const findSegment = segmentFinder(map);
  const refused: Refusal[] = [];
  const streetOn = new Map<number, string>();

  for (const [segment, streets] of groupBy(project.streets, (street) => findSegment(street.line))) {
    const refuse = (ids: { id: string }[], message: string): void => {
      for (const { id } of ids) refused.push({ id, reason: 'unreachable', message });
    };
    if (segment === undefined) {
      refuse(streets, 'It is not on the present map. Choose the streets again.');
    } else if (!isOpen[2 * segment] && !isOpen[2 * segment + 1]) {
      refuse(streets, 'The map has it as closed to general traffic.');
    } else if (!isUsable(2 * segment) && !isUsable(2 * segment + 1)) {
      refuse(
        streets,
        'No legal route leads from the depot along it and back. It may run off the edge of the map, or be cut off by a barrier.',
      );
    } else {
      streetOn.set(segment, streets[0].id);
      refuse(streets.slice(1), `The map has it twice, and it is treated as ${streets[0].id}.`);
    }
  }

  const wayAlong = (edges: number[]): Way => {
    const last = edges[edges.length - 1];
    return {
      enter: [{ edge: edges[0], offsetM: 0 }],
      leave: [{ edge: last, offsetM: edgeLengthM(map, last) }],
      at: edgeLine(map.segments, edges[edges.length >> 1])[0],
      steps: edges.map((edge) => ({
        kind: 'street',
        id: streetOn.get(segmentOf(edge)) ?? '',
        edge,
      })),
      serviceS: sumBy(edges.entries(), ([at, edge]) => {
        const turn = at > 0 ? turnBetween(map, edges[at - 1], edge) : null;
        const pace = secondsPerMetre(map, edge, settings.spreadingKmh);
        return TURN_SECONDS[turn ?? 'straight'] + edgeLengthM(map, edge) * pace;
      }),
    };
  };

  const smallestKg = Math.min(...project.vehicleTypes.map((type) => type.capacityKg));
  const maxChainM = Math.min(
    MAX_CHAIN_M,
    (MAX_CHAIN_LOAD_SHARE * smallestKg) / saltKg(1, settings),
  );
  const tasks = chainSegments(map, [...streetOn.keys()], isUsable, maxChainM).map((chain): Task => {
    const ways = [chain, reverseChain(chain)].filter(([edge]) => isUsable(edge)).map(wayAlong);
    const lengthM = sumBy(chain, (edge) => edgeLengthM(map, edge));
    return {
      ids: chain.map((edge) => streetOn.get(segmentOf(edge)) ?? ''),
      ways,
      loadKg: saltKg(lengthM, settings),
      serviceCost: lengthM + COST_PER_SECOND * ways[0].serviceS,
      window: ANY_TIME,
    };
  });
  return { tasks, refused, warnings: [] };
}
