import { distinct, groupBy } from '../../base/collections';
import { turnAngle } from '../../geometry/geo';
import { smallestCapacity } from '../../model/fleet';
import type { Load } from '../../model/loads';
import type { Project } from '../../model/project';
import type { Period } from '../../model/windows';
import { workingHours } from '../../model/work';
import { startBearing } from '../../roads/lines';
import { edgesByJunction, edgesOf, reverseOf, roadOf, segmentOf } from '../../roads/road-map';
import { isWholeSegment } from '../../streets/passes';
import { hasTimes } from '../../streets/street-times';
import type { ProfiledMap } from '../network/road-profile';
import { joinedTask } from './joined-passes';
import type { TaskedPass } from './joined-passes';
import { lapsOf, roundaboutsAmong } from './roundabouts';
import { joiningKeyOf, MAX_LAP_SIZE, sizeOfLinks } from './street-joiner';
import type { Task } from './task';

const MAX_RUN_M = 1500;
const OFFSIDE = -1;

/** A pass that is driven one way only. */
interface LaneLink extends TaskedPass {
  edge: number;
  /** Which of the passes along its edge it is, from 0, or `OFFSIDE` for the far kerb of a one-way road. */
  lane: number;
}

/**
 * Joins passes that each go one way, along a kerb or a lane, into single tasks. A run follows the
 * kerb into each dead end on its side and out again, and stops wherever a route has a real choice.
 */
export class LaneJoiner {
  private readonly hours: Period;
  private readonly capacity: Load;
  /** By junction. */
  private readonly leaving: number[][];

  /** Passes with different `apart` values stay apart. */
  constructor(
    project: Project,
    private readonly roads: ProfiledMap,
    private readonly apart: (id: string) => unknown,
  ) {
    this.hours = workingHours(project);
    this.capacity = smallestCapacity(project);
    this.leaving = edgesByJunction(roads.map.segments);
  }

  /** A task for every link, alone or joined. */
  take(links: TaskedPass[], lapsRoundabouts: boolean): Task[] {
    const directed = this.directedAmong(links);
    const isDirected = new Set(directed.map(({ task }) => task));
    const alike = groupBy(directed, (link) => joiningKeyOf(link, this.apart));
    return [
      ...[...alike.values()].flatMap((own) => {
        const rings = lapsRoundabouts ? this.ringsAmong(own) : [];
        const lapped = new Set(rings.flat());
        return [
          ...rings.flatMap((ring) => this.joined(lapsOf(ring, this.roads, this.leaving))),
          ...this.runsOf(own.filter((link) => !lapped.has(link))).flatMap((run) =>
            this.joined([run]),
          ),
        ];
      }),
      ...links.map(({ task }) => task).filter((task) => !isDirected.has(task)),
    ];
  }

  private directedAmong(links: TaskedPass[]): LaneLink[] {
    const counts = new Map<number, number>();
    return links.flatMap((link) => {
      const { task, pass } = link;
      const [edge, ...others] = distinct(task.modes.flat().map(({ enter }) => enter[0].edge));
      if (others.length > 0 || hasTimes(pass) || !isWholeSegment(this.roads.map, pass)) return [];
      if (pass.kerbEdge === reverseOf(edge)) return { ...link, edge, lane: OFFSIDE };
      const lane = counts.get(edge) ?? 0;
      counts.set(edge, lane + 1);
      return { ...link, edge, lane };
    });
  }

  /** A lap for each lane, and for the island. The outer kerb is left out, as it leads off at each exit. */
  private ringsAmong(links: LaneLink[]): LaneLink[][] {
    const lapped = links.filter(({ pass, edge }) => pass.kerbEdge !== edge);
    return [...groupBy(lapped, ({ lane }) => lane).values()]
      .flatMap((own) => roundaboutsAmong(own, this.roads.map))
      .filter((ring) => sizeOfLinks(ring, this.capacity, this.hours) <= MAX_LAP_SIZE);
  }

  private runsOf(links: LaneLink[]): LaneLink[][] {
    const nextOf = this.successorsOf(links);
    const followers = new Set(nextOf.values());
    const left = new Set(links);
    const runs: LaneLink[][] = [];
    // What is left once those that follow nothing are done lies on loops.
    for (const first of [...links.filter((link) => !followers.has(link)), ...links]) {
      let size = Infinity;
      for (
        let link: LaneLink | undefined = first;
        link && left.delete(link);
        link = nextOf.get(link)
      ) {
        const own = Math.max(
          link.pass.toM / MAX_RUN_M,
          sizeOfLinks([link], this.capacity, this.hours),
        );
        if (size + own > 1) {
          runs.push([]);
          size = 0;
        }
        runs[runs.length - 1].push(link);
        size += own;
      }
    }
    return runs;
  }

  private successorsOf(links: LaneLink[]): Map<LaneLink, LaneLink> {
    const { map, profiles } = this.roads;
    const { startJunction } = map.segments;
    const worked = new Set(links.map(({ pass }) => pass.segment));
    const through = this.throughSegments(worked);
    const startingAt = groupBy(links, ({ edge }) => startJunction[edge]);
    const nextOf = new Map<LaneLink, LaneLink>();
    const taken = new Set<LaneLink>();
    for (const link of links) {
      const junction = startJunction[reverseOf(link.edge)];
      const next = startingAt
        .get(junction)
        ?.filter(({ lane }) => lane === link.lane)
        .sort((a, b) => this.turnFromKerb(link.edge, a.edge) - this.turnFromKerb(link.edge, b.edge))
        .at(0);
      if (!next || taken.has(next)) continue;
      const ways = this.leaving[junction].filter((edge) => through.has(segmentOf(edge)));
      const isForced =
        next.edge === reverseOf(link.edge)
          ? this.armsAt(junction, worked).length === 1
          : (ways.length <= 2 || !ways.includes(next.edge)) &&
            profiles.every(
              (own) => !own.canWorkOn(link.edge) || own.goesStraightOn(link.edge, next.edge),
            );
      if (!isForced) continue;
      nextOf.set(link, next);
      taken.add(next);
    }
    return nextOf;
  }

  /** Those that are left when the dead ends are pruned away. */
  private throughSegments(segments: Set<number>): Set<number> {
    const { startJunction } = this.roads.map.segments;
    const pruned = new Set<number>();
    const open = [...segments];
    for (const segment of open) {
      const isLeaf = (edge: number): boolean =>
        this.armsAt(startJunction[edge], segments).every(
          (arm) => arm === edge || pruned.has(segmentOf(arm)),
        );
      if (pruned.has(segment) || !edgesOf(segment).some(isLeaf)) continue;
      pruned.add(segment);
      const beside = edgesOf(segment).flatMap((edge) =>
        this.leaving[startJunction[edge]].map(segmentOf),
      );
      open.push(...beside.filter((other) => segments.has(other)));
    }
    return new Set([...segments].filter((segment) => !pruned.has(segment)));
  }

  /** The roads that meet there, but for drives and the like that have no work. */
  private armsAt(junction: number, worked: Set<number>): number[] {
    const { map, profiles } = this.roads;
    return this.leaving[junction].filter(
      (edge) =>
        worked.has(segmentOf(edge)) ||
        (roadOf(map, edge).roadClass !== 'service' &&
          profiles.some((own) => own.canWorkOn(edge) || own.canWorkOn(reverseOf(edge)))),
    );
  }

  /** Least for the sharpest turn towards the kerb, and most for turning round. */
  private turnFromKerb(edge: number, next: number): number {
    if (next === reverseOf(edge)) return 360;
    const { map, profiles } = this.roads;
    const arriving = startBearing(map.segments, reverseOf(edge)) + 180;
    const rightwards = turnAngle(arriving, startBearing(map.segments, next));
    return profiles[0].graph.keepsLeft ? rightwards : -rightwards;
  }

  private joined(orders: TaskedPass[][]): Task[] {
    const [links] = orders;
    const task = links.length > 1 ? joinedTask(orders, this.roads.profiles, this.hours) : null;
    return task ? [task] : links.map((link) => link.task);
  }
}
