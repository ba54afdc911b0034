import { groupBy, sumBy } from '../base/collections';
import type { StreetWork } from '../model/job';
import type { CloseMethod } from '../model/plan';
import type { Project } from '../model/project';
import { edgeLengthM, reverseOf, segmentOf } from '../roads/road-map';
import { DeadEnds } from './dead-ends';
import type { FleetAccess } from './dead-ends';
import type { Close, Pass } from './pass';

const WALKING_METRES_PER_SECOND = 1.2;
/** Two loaders each take two bins at a time, and walk the close twice for them: half way in and out, and the same again. */
const LENGTHS_PER_BIN = 0.5;
const REVERSING_KMH = 4;

/** Whether the pass is done with the vehicle standing at the mouth of its close. */
export function isDoneStanding({ close }: Pass): boolean {
  return close !== undefined && close.method !== 'reverse';
}

/** The same passes, with those in short or empty closes marked and timed as such. */
export function withCloses(
  passes: Pass[],
  work: StreetWork,
  project: Project,
  roads: FleetAccess,
): Pass[] {
  const limits = {
    walkedM: work.walkedM?.(project) ?? 0,
    reversedM: work.reversedM?.(project) ?? 0,
    skipsEmpty: work.skipsEmptyCloses?.(project) ?? false,
  };
  if (!Object.values(limits).some(Boolean)) return passes;
  const closes = closesOf(passes, limits, roads);
  const slowerSPerM = Math.max(3.6 / REVERSING_KMH - 3.6 / work.workingKmh(project), 0);
  return passes.map((pass) => {
    const { close, inward } = closes.get(pass.segment) ?? {};
    if (!close || inward === undefined) return pass;
    const addedS =
      close.method === 'reverse'
        ? (pass.toM - pass.fromM) * slowerSPerM
        : (pass.properties * LENGTHS_PER_BIN * close.lengthM) / WALKING_METRES_PER_SECOND;
    return { ...pass, close, edge: inward, handlingS: pass.handlingS + addedS };
  });
}

/** By segment: its close, and its edge that leads further in. */
function closesOf(
  passes: Pass[],
  { walkedM, reversedM, skipsEmpty }: { walkedM: number; reversedM: number; skipsEmpty: boolean },
  roads: FleetAccess,
): Map<number, { close: Close; inward: number }> {
  const passesOn = groupBy(passes, ({ segment }) => segment);
  const deadEnds = new DeadEnds(roads, passesOn);
  const methodFor = (edges: number[], lengthM: number): CloseMethod | null => {
    const own = edges.flatMap((edge) => passesOn.get(segmentOf(edge)) ?? []);
    if (skipsEmpty && own.every(({ properties }) => properties === 0)) return 'skip';
    if (edges.some((edge) => deadEnds.after(edge).length > 1)) return null;
    if (lengthM <= walkedM) return 'walk';
    return lengthM <= reversedM && own.every(({ kerbEdge }) => kerbEdge === null)
      ? 'reverse'
      : null;
  };

  const closes = new Map<number, { close: Close; inward: number }>();
  for (const inward of deadEnds.entrances.flatMap((edge) => deadEnds.within(edge))) {
    const arms = deadEnds.armsAt(inward);
    // Part way along a close there is nowhere to turn, so the vehicle has to go on to its end.
    if (closes.has(segmentOf(inward)) || arms.length < 3) continue;
    const edges = deadEnds.within(inward);
    const lengthM = sumBy(edges, (edge) => edgeLengthM(roads.map, edge));
    const method = methodFor(edges, lengthM);
    const stands = arms
      .filter((arm) => arm !== inward)
      .map(reverseOf)
      .filter((edge) => roads.profiles.some((profile) => profile.canWorkOn(edge)));
    if (method === null || stands.length === 0) continue;
    const close = { method, lengthM, stands: method === 'reverse' ? [] : stands };
    for (const edge of edges) closes.set(segmentOf(edge), { close, inward: edge });
  }
  // A vehicle does not stand in one close that it never enters, for the sake of another.
  const isEntered = (edge: number): boolean => !closes.get(segmentOf(edge))?.close.stands.length;
  for (const { close } of closes.values())
    if (close.stands.some(isEntered)) close.stands = close.stands.filter(isEntered);
  return closes;
}
