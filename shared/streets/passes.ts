import { groupBy, sumBy } from '../base/collections';
import { oncePerRecord } from '../base/memo';
import { smallestCapacity } from '../model/fleet';
import type { StreetWork } from '../model/job';
import { shareOfCapacity } from '../model/loads';
import type { Load } from '../model/loads';
import type { Refusal } from '../model/plan';
import type { Project } from '../model/project';
import type { Street } from '../model/street-schema';
import { frequencyOf, NARROW_M, priorityOf } from '../model/streets';
import type { Period } from '../model/windows';
import { workingHours } from '../model/work';
import { NO_CHANGE } from '../roads/edits/road-edits';
import type { RoadEdits } from '../roads/edits/road-edits';
import { edgeLengthM, edgesOf, reverseOf, roadOf } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';
import type { Span } from '../roads/routing/router';
import { withCloses } from './closes';
import type { FleetAccess } from './dead-ends';
import { placeStreets } from './map-streets';
import type { Placing } from './map-streets';
import type { Pass } from './pass';
import { streetTimesOf } from './street-times';

/** A street that is heavier than a lorry is cut into pieces of about this share of a load. */
const PIECE_SHARE = 0.25;
/** Two parts of a street may share this much, since their ends are rounded. */
const OVERLAP_M = 1;
export const NARROW_EDIT_ID = 'narrow street';

/** A project's road edits, with a width limit on each street that is marked as narrow. */
export function roadEditsOf({
  roadEdits,
  streets,
}: Pick<Project, 'roadEdits' | 'streets'>): RoadEdits {
  const limits = streets
    .filter(({ isNarrow }) => isNarrow)
    .map(({ name, line }) => ({ ...NO_CHANGE, id: NARROW_EDIT_ID, name, line, widthM: NARROW_M }));
  return { ...roadEdits, changes: [...roadEdits.changes, ...limits] };
}

export function spanOf(map: RoadMap, { fromM, toM }: Pass, edge: number): Span {
  const lengthM = edgeLengthM(map, edge);
  return edge % 2 === 0
    ? { edge, fromM, toM }
    : { edge, fromM: lengthM - toM, toM: lengthM - fromM };
}

/** Passes that follow one another along a street, or along its parts, as they come when it is driven on this side. */
export function inDrivenOrder(passes: Pass[], side: number | null): Pass[] {
  const along = [...groupBy(passes, ({ street }) => street).values()].flatMap((own) =>
    own.toSorted((a, b) => (a.piece?.fromM ?? 0) - (b.piece?.fromM ?? 0)),
  );
  const first = along.at(0);
  const isWithSegment = (first?.edge ?? side ?? 0) % 2 === 0;
  return isWithSegment === first?.runsWithSegment ? along : along.reverse();
}

/** What is used by keeping on with a pass's work along these spans. */
export function runOnKg({ weightKg, fromM, toM }: Pass, spans: Span[]): number {
  return (weightKg / Math.max(toM - fromM, 1)) * sumBy(spans, (span) => span.toM - span.fromM);
}

export function isWholeSegment(map: RoadMap, { segment, fromM, toM }: Pass): boolean {
  return fromM === 0 && toM === map.segments.lengthM[segment];
}

/** The planner and the audit each work out their own passes, and this is the slow part. */
const placedOn = oncePerRecord((map: RoadMap) =>
  oncePerRecord((streets: Street[]) => placeStreets(streets, map)),
);

/** Every pass that a project's streets need. A street that has none is refused. */
export function passesOf(
  work: StreetWork,
  project: Project,
  roads: FleetAccess,
): { passes: Pass[]; refused: Refusal[] } {
  const passes: Pass[] = [];
  const refused: Refusal[] = [];
  const limits = { hours: workingHours(project), capacity: smallestCapacity(project) };
  const taken = new Map<number, Pass[]>();
  const twinOf = (placing: Placing): Pass | undefined =>
    taken.get(placing.segment)?.find((other) => overlaps(placing, other));
  const placed = groupBy(placedOn(roads.map)(project.streets), ({ street }) => street);
  for (const [street, placings] of placed) {
    const onMap = placings.filter((placing) => placing.segment !== undefined);
    const own = onMap.filter((placing) => !twinOf(placing));
    if (own.length === 0) {
      const message =
        onMap.length === 0
          ? 'It is not on the present map.'
          : `The map has it twice, and it is treated as ${twinOf(onMap[0])?.street.id}.`;
      refused.push({ id: street.id, reason: 'unreachable', message });
    }
    for (const pass of passesAlong(work, street, own, project, roads, limits)) {
      passes.push(pass);
      taken.set(pass.segment, [...(taken.get(pass.segment) ?? []), pass]);
    }
  }
  return { passes: withCloses(passes, work, project, roads), refused };
}

function overlaps({ fromM, toM }: Placing, other: Placing): boolean {
  const sharedM = Math.min(toM, other.toM) - Math.max(fromM, other.fromM);
  return sharedM > Math.min(OVERLAP_M, (toM - fromM) / 2);
}

/** One for each segment, side and piece of a street. Its properties are shared among them by length. */
function passesAlong(
  work: StreetWork,
  street: Street,
  placings: Placing[],
  project: Project,
  roads: FleetAccess,
  { hours, capacity }: { hours: Period; capacity: Load },
): Pass[] {
  const wholeM = sumBy(placings, ({ fromM, toM }) => toM - fromM);
  const priority = priorityOf(work, street, project);
  const times = {
    ...streetTimesOf(street, hours),
    priority,
    stage: work.goesByPriority ? priority - 1 : undefined,
    frequency: frequencyOf(work, street, project),
    dueS: hours.startS + (work.deadlineS(street, project) ?? Infinity),
  };
  const passes: Pass[] = [];
  let beforeM = 0;
  for (const placing of placings) {
    const { segment, fromM, toM, runsWithSegment } = placing;
    const kerbEdges = kerbEdgesOf(work, street, placing, roads);
    const lengthM = toM - fromM;
    const stretch = { lengthM, share: lengthM / (wholeM || 1), passCount: kerbEdges.length };
    const {
      properties,
      weightKg,
      otherAmounts = [],
      handlingS,
    } = work.workOf(street, stretch, project);
    const load = [weightKg, ...otherAmounts];
    const loads = shareOfCapacity(load, capacity);
    const pieces = loads > 1 ? Math.ceil(loads / PIECE_SHARE) : 1;
    const cutAt = (piece: number): number =>
      piece === pieces ? toM : fromM + ((toM - fromM) * piece) / pieces;
    const alongStreet = (piece: number): { fromM: number; toM: number } => {
      const before = runsWithSegment ? piece : pieces - 1 - piece;
      const [from, to] = [before, before + 1].map(
        (count) => Math.round(10 * (beforeM + (lengthM * count) / pieces)) / 10,
      );
      return { fromM: from, toM: to };
    };
    const isCut = pieces > 1 || placings.length > 1;
    for (const [run, kerbEdge] of kerbEdges.entries()) {
      // A crew can cross the road for its bins, but no lane is worked against its traffic.
      const canKeepToKerb =
        kerbEdge !== null &&
        roads.profiles.some((profile) =>
          work.keepsToLanes ? profile.graph.isOpen(kerbEdge) : profile.canWorkOn(kerbEdge),
        );
      for (let piece = 0; piece < pieces; piece++) {
        passes.push({
          id: passes.length === 0 ? street.id : `${street.id}/${passes.length + 1}`,
          street,
          segment,
          runsWithSegment,
          fromM: cutAt(piece),
          toM: cutAt(piece + 1),
          ...(isCut && { piece: { ...alongStreet(piece), run } }),
          kerbEdge,
          edge: canKeepToKerb ? kerbEdge : null,
          ...times,
          properties: properties / pieces,
          weightKg: weightKg / pieces,
          load: load.map((amount) => amount && amount / pieces),
          handlingS: handlingS / pieces,
        });
      }
    }
    beforeM += lengthM;
  }
  return passes;
}

/** One entry for each pass. */
function kerbEdgesOf(
  work: StreetWork,
  street: Street,
  { segment, runsWithSegment }: Placing,
  { map, profiles }: FleetAccess,
): (number | null)[] {
  const edges = edgesOf(segment);
  const isTwoWay = edges.every((edge) => profiles.some(({ graph }) => graph.isOpen(edge)));
  const left = edges[Number(runsWithSegment !== profiles[0].graph.keepsLeft)];
  const edgeOf = {
    both: null,
    left,
    right: reverseOf(left),
    forward: edges[0],
    backward: edges[1],
  };
  return work.passes(street, isTwoWay, roadOf(map, edges[0]).lanes).map((side) => edgeOf[side]);
}
