import { groupBy, sumBy } from '../../base/collections';
import { smallestCapacityKg } from '../../model/fleet';
import type { Project } from '../../model/project';
import { workingHours } from '../../model/work';
import { edgesOf, reverseOf, segmentOf } from '../../roads/road-map';
import { isWholeSegment } from '../../streets/passes';
import type { Pass } from '../../streets/passes';
import { hasTimes } from '../../streets/street-times';
import type { ProfiledMap, RoadProfile } from '../network/road-profile';
import { taskOf } from './street-tasks';
import type { Mode, Task } from './task';

const MAX_CHAIN_M = 600;
/** No chain takes more than this share of the smallest lorry's load, so that loads can be filled. */
const MAX_CHAIN_LOAD_SHARE = 0.1;

interface Link {
  task: Task;
  pass: Pass;
}

/**
 * Joins the tasks of passes that follow one another into one. A main road is cut at every side
 * street, but a route has little reason to leave it there, and fewer tasks make a far better
 * search. Tasks with different `apart` values stay apart.
 */
export function joinIntoChains(
  tasks: Task[],
  passes: Map<string, Pass>,
  project: Project,
  roads: ProfiledMap,
  apart: (id: string) => unknown,
): Task[] {
  const links = tasks.flatMap((task) => {
    const pass = passes.get(task.ids[0]);
    return pass ? [{ task, pass }] : [];
  });
  const linksOn = groupBy(links, ({ pass }) => pass.segment);
  const isPlain = ([{ pass }, ...more]: Link[]): boolean =>
    more.length === 0 &&
    pass.kerbEdge === null &&
    !hasTimes(pass) &&
    isWholeSegment(roads.map, pass);
  const linkOn = (edge: number): Link => linksOn.get(segmentOf(edge))?.[0] ?? links[0];
  // Segments of one kind may be chained. One that is not plain is a kind of its own.
  const kinds = new Map(
    [...linksOn].map(([segment, own]) => {
      const { id, priority, dueS } = own[0].pass;
      return [segment, isPlain(own) ? JSON.stringify([apart(id), priority, dueS]) : segment];
    }),
  );
  const mostKg = MAX_CHAIN_LOAD_SHARE * smallestCapacityKg(project);
  const sizeOf = (edge: number): number => {
    const { toM, weightKg } = linkOn(edge).pass;
    return Math.max(toM / MAX_CHAIN_M, weightKg / mostKg);
  };
  const modeAlong = (profile: number, edges: number[]): Mode[] => {
    const own = edges.flatMap((edge) =>
      linkOn(edge).task.modes[profile].filter(({ enter }) => enter[0].edge === edge),
    );
    if (own.length < edges.length) return [];
    const turnS = sumBy(
      edges.slice(1).entries(),
      ([at, edge]) => roads.profiles[profile].graph.turnBetweenWork(edges[at], edge)?.seconds ?? 0,
    );
    return [
      {
        enter: own[0].enter,
        leave: own[own.length - 1].leave,
        at: own[own.length >> 1].at,
        steps: own.flatMap(({ steps }) => steps),
        serviceS: turnS + sumBy(own, ({ serviceS }) => serviceS),
      },
    ];
  };
  const hours = workingHours(project);
  const chained = chainSegments(roads, kinds, sizeOf).flatMap((chain) => {
    if (chain.length === 1) return linksOn.get(segmentOf(chain[0]))?.map(({ task }) => task) ?? [];
    // Its modes are in the order of its first pass's, so that one's direction stands for them all.
    const directions =
      chain[0] % 2 === 0 ? [chain, reverseChain(chain)] : [reverseChain(chain), chain];
    const modes = roads.profiles.map((_, profile) =>
      directions.flatMap((edges) => modeAlong(profile, edges)),
    );
    return [
      taskOf(
        chain.map((edge) => linkOn(edge).pass),
        modes,
        hours,
      ),
    ];
  });
  return [...chained, ...tasks.filter(({ ids }) => !passes.has(ids[0]))];
}

/** A chain ends where other required streets branch off, where its kind changes, or at a size of 1. */
function chainSegments(
  { map, profiles }: ProfiledMap,
  kinds: Map<number, unknown>,
  sizeOf: (edge: number) => number,
): number[][] {
  const { startJunction } = map.segments;
  const required = [...kinds.keys()];
  const leaving = groupBy(required.flatMap(edgesOf), (edge) => startJunction[edge]);

  /** The only required edge that follows, if the same vehicles can drive it in the same directions. */
  const continuation = (edge: number): number | undefined => {
    const back = reverseOf(edge);
    const others = leaving.get(startJunction[back])?.filter((other) => other !== back) ?? [];
    if (others.length !== 1) return undefined;
    const [next] = others;
    const isAlike = profiles.every(
      (profile) => goesOn(profile, edge, next) && goesOn(profile, reverseOf(next), back),
    );
    return isAlike && kinds.get(segmentOf(edge)) === kinds.get(segmentOf(next)) ? next : undefined;
  };

  const taken = new Set<number>();
  const chains: number[][] = [];
  for (const segment of required) {
    if (taken.has(segment)) continue;
    taken.add(segment);
    let chain = [2 * segment];
    let size = sizeOf(chain[0]);
    // It grows at one end and then at the other, which leaves it facing as it began.
    for (let end = 0; end < 2; end++) {
      let next = continuation(chain[chain.length - 1]);
      while (next !== undefined && !taken.has(segmentOf(next)) && size + sizeOf(next) <= 1) {
        taken.add(segmentOf(next));
        size += sizeOf(next);
        chain.push(next);
        next = continuation(next);
      }
      chain = reverseChain(chain);
    }
    chains.push(chain);
  }
  return chains;
}

/** Whether both edges can be worked, one straight after the other, or else neither can. */
function goesOn(profile: RoadProfile, edge: number, next: number): boolean {
  if (!profile.canWorkOn(edge) || !profile.canWorkOn(next))
    return profile.canWorkOn(edge) === profile.canWorkOn(next);
  return profile.goesStraightOn(edge, next);
}

function reverseChain(chain: number[]): number[] {
  return chain.map(reverseOf).reverse();
}
