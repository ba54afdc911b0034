import { groupBy, sumBy } from '../../base/collections';
import { smallestCapacity } from '../../model/fleet';
import { shareOfCapacity } from '../../model/loads';
import type { Load } from '../../model/loads';
import type { Project } from '../../model/project';
import type { Period } from '../../model/windows';
import { workingHours } from '../../model/work';
import { edgesByJunction, edgesOf, reverseOf, roadOf, segmentOf } from '../../roads/road-map';
import { isDoneStanding } from '../../streets/closes';
import { DeadEnds } from '../../streets/dead-ends';
import { isWholeSegment } from '../../streets/passes';
import { hasTimes } from '../../streets/street-times';
import type { ProfiledMap } from '../network/road-profile';
import { along, joinedTask } from './joined-passes';
import type { TaskedPass, OrderedPass } from './joined-passes';
import { lapsOf, roundaboutsAmong } from './roundabouts';
import { chainSegments, reverseChain } from './street-chains';
import type { Task } from './task';

/** Chains are just long enough for the search to keep up: about this share of all the streets. */
const CHAIN_M = { least: 600, most: 2000, share: 1 / 60 };
/** No task takes more than this share of the smallest lorry's load or of the working hours, so that both can be filled. */
const MAX_TASK_SHARE = 0.1;
/** A roundabout may be this many times as large. */
export const MAX_LAP_SIZE = 3;

/** A dead end with all that lies beyond it, in the order of working. */
interface Branch {
  entrance: number;
  sequence: OrderedPass[];
  kind: unknown;
  size: number;
}

/**
 * Joins passes that a route has no reason to part into single tasks, since fewer tasks make a far
 * better search: a street with the dead ends that lead off it, or the lap of a roundabout.
 */
export class StreetJoiner {
  /** By segment: those that are still to be joined. */
  private readonly linksOn: Map<number, TaskedPass[]>;
  private readonly hours: Period;
  private readonly capacity: Load;

  /** Passes with different `apart` values stay apart. */
  constructor(
    links: TaskedPass[],
    project: Project,
    private readonly roads: ProfiledMap,
    private readonly apart: (id: string) => unknown,
  ) {
    this.linksOn = groupBy(links, ({ pass }) => pass.segment);
    this.hours = workingHours(project);
    this.capacity = smallestCapacity(project);
  }

  takeRoundabouts(): Task[] {
    const { map } = this.roads;
    const leaving = edgesByJunction(map.segments);
    const plain = [...this.linksOn.values()].filter((own) => this.isPlain(own)).flat();
    const alike = groupBy(plain, (link) =>
      JSON.stringify([this.apart(link.pass.id), link.pass.frequency, workersOf(link)]),
    );
    return [...alike.values()]
      .flatMap((own) => roundaboutsAmong(own, map))
      .filter((ring) => this.sizeOf(ring) <= MAX_LAP_SIZE)
      .flatMap((ring) => this.take(lapsOf(ring, this.roads, leaving)));
  }

  /** All the rest. `yards` are the segments that routes start from or renew at, which no chain runs through. */
  takeStreets(yards: Set<number>): Task[] {
    const { map } = this.roads;
    const { startJunction } = map.segments;
    const branches = this.branchesOf(new DeadEnds(this.roads, this.linksOn, yards));
    const inBranches = new Set(
      branches.flatMap(({ sequence }) => sequence.map(({ pass }) => pass.segment)),
    );
    const branchesAt = groupBy(branches, ({ entrance }) => startJunction[entrance]);
    const through = [...this.linksOn].filter(([segment]) => !inBranches.has(segment));
    const kinds = new Map(
      through.map(([segment, own]) => [segment, yards.has(segment) ? segment : this.kindOf(own)]),
    );
    const allM = sumBy(through, ([segment]) => map.segments.lengthM[segment]);
    const chainM = Math.min(Math.max(CHAIN_M.share * allM, CHAIN_M.least), CHAIN_M.most);
    const sizeOf = (edge: number): number => {
      const own = this.linksOn.get(segmentOf(edge)) ?? [];
      const beside = edgesOf(segmentOf(edge)).flatMap(
        (end) => branchesAt.get(startJunction[end]) ?? [],
      );
      return Math.max(
        own[0].pass.toM / chainM,
        this.sizeOf(own) + sumBy(beside, ({ size }) => size) / 2,
      );
    };
    const chains = chainSegments(this.roads, kinds, sizeOf).map((edges) => ({
      edges,
      kind: kinds.get(segmentOf(edges[0])),
      size: this.sizeOf(edges.flatMap((edge) => this.linksOn.get(segmentOf(edge)) ?? [])),
      /** By how many of its edges come before them. */
      branches: [...edges, null].map((): Branch[] => []),
    }));
    const placesAt = groupBy(
      chains.flatMap((chain) =>
        [...chain.edges, reverseOf(chain.edges[chain.edges.length - 1])].map((edge, at) => ({
          chain,
          at,
          edge,
        })),
      ),
      ({ edge }) => startJunction[edge],
    );
    const alone = branches.filter((branch) => {
      const { entrance, sequence, kind, size } = branch;
      // Where the vehicle stands for a close depends on how it came, so a chain cannot begin with one.
      const mayEndChain = !isDoneStanding(sequence[0].pass);
      const isNamesake = (edge: number): boolean =>
        roadOf(map, edge).name === roadOf(map, entrance).name;
      const place = placesAt
        .get(startJunction[entrance])
        ?.filter(({ chain }) => chain.kind === kind && chain.size + size <= 1)
        .filter(({ chain, at }) => mayEndChain || (at > 0 && at < chain.edges.length))
        .sort((a, b) => Number(isNamesake(b.edge)) - Number(isNamesake(a.edge)))
        .at(0);
      if (!place) return true;
      place.chain.branches[place.at].push(branch);
      place.chain.size += size;
      return false;
    });
    return [
      ...chains.flatMap(({ edges, branches: own }) => this.takeChain(edges, own)),
      ...alone.flatMap(({ sequence }) => this.take([sequence])),
    ];
  }

  private takeChain(edges: number[], branches: Branch[][]): Task[] {
    const own = this.linksOn.get(segmentOf(edges[0])) ?? [];
    if (!this.isPlain(own)) return own.map(({ task }) => task);
    const sequenceOf = (way: number[], beside: Branch[][]): OrderedPass[] =>
      beside.flatMap((here, at) => [
        ...standingFirst(here).flatMap(({ sequence }) => sequence),
        ...way
          .slice(at, at + 1)
          .flatMap(
            (edge) => this.linksOn.get(segmentOf(edge))?.map((link) => along(link, edge)) ?? [],
          ),
      ]);
    return this.take([
      sequenceOf(edges, branches),
      sequenceOf(reverseChain(edges), branches.toReversed()),
    ]);
  }

  /** The largest parts of the dead ends that are alike throughout, and small enough for one task. */
  private branchesOf(deadEnds: DeadEnds): Branch[] {
    const whole = new Map<number, Branch | null>();
    const found: Branch[] = [];
    for (const entrance of deadEnds.entrances) {
      for (const edge of deadEnds.within(entrance).reverse()) {
        const own = this.linksOn.get(segmentOf(edge)) ?? [];
        const beyond = deadEnds.after(edge).map((next) => whole.get(next) ?? null);
        const parts = beyond
          .filter((part) => part !== null)
          .filter(({ sequence }) => sequence.length > 0);
        const size = this.sizeOf(own) + sumBy(parts, (part) => part.size);
        const kind = own.length > 0 ? this.kindOf(own) : null;
        const isWhole =
          (own.length === 0 || this.isPlain(own)) &&
          size <= 1 &&
          !beyond.includes(null) &&
          parts.every((part) => part.kind === kind);
        const sequence = [
          ...own.map((link) => (isDoneStanding(link.pass) ? link : along(link, edge))),
          ...standingFirst(parts).flatMap((part) => part.sequence),
        ];
        whole.set(edge, isWhole ? { entrance: edge, sequence, kind, size } : null);
        if (!isWhole) found.push(...parts);
      }
      found.push(
        ...[whole.get(entrance) ?? []].flat().filter(({ sequence }) => sequence.length > 0),
      );
    }
    return found;
  }

  /** One task for the passes, or their own if they cannot be worked in any of these orders. */
  private take(orders: OrderedPass[][]): Task[] {
    const [links] = orders;
    for (const { pass } of links) this.linksOn.delete(pass.segment);
    const task = links.length > 1 ? joinedTask(orders, this.roads.profiles, this.hours) : null;
    return task ? [task] : links.map((link) => link.task);
  }

  private isPlain([{ pass }, ...more]: TaskedPass[]): boolean {
    return (
      more.length === 0 &&
      pass.kerbEdge === null &&
      !hasTimes(pass) &&
      isWholeSegment(this.roads.map, pass)
    );
  }

  /** Segments of one kind may be joined. One that is not plain is a kind of its own. */
  private kindOf(own: TaskedPass[]): unknown {
    return this.isPlain(own) ? joiningKeyOf(own[0], this.apart) : own[0].pass.segment;
  }

  private sizeOf(links: TaskedPass[]): number {
    return sizeOfLinks(links, this.capacity, this.hours);
  }
}

/** Passes may be joined only if they have the same. */
export function joiningKeyOf(link: TaskedPass, apart: (id: string) => unknown): string {
  const { id, priority, frequency, dueS } = link.pass;
  return JSON.stringify([apart(id), priority, frequency, dueS, workersOf(link)]);
}

/** 1 for as much as one task may have. */
export function sizeOfLinks(links: TaskedPass[], capacity: Load, hours: Period): number {
  const shares = ({ pass, task }: TaskedPass): number[] => [
    shareOfCapacity(pass.load, capacity),
    task.modes.flat()[0].serviceS / (Math.min(hours.endS, pass.dueS) - hours.startS),
  ];
  return sumBy(links, (link) => Math.max(...shares(link))) / MAX_TASK_SHARE;
}

/** By profile: whether it can do the pass. */
function workersOf({ task }: TaskedPass): boolean[] {
  return task.modes.map(({ length }) => length > 0);
}

/** The vehicle stands for the closes that it does not enter as it arrives at their junction. */
function standingFirst(branches: Branch[]): Branch[] {
  const stands = ({ sequence }: Branch): number => Number(isDoneStanding(sequence[0].pass));
  return branches.toSorted((a, b) => stands(b) - stands(a));
}
