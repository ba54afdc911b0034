import { connectedSets, leastBy, sumBy } from '../../base/collections';
import { distanceM, toPlane } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { ownersOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';

/** New streets that pass through the same or adjoining squares of this size are one estate. */
const SQUARE_M = 75;

/** Streets that are new to a plan and lie together. */
export interface Estate {
  tasks: Task[];
  /** The vehicle of the nearest street that is not new. */
  neighbourId: string;
}

function placeOf({ modes }: Task): LonLat {
  return modes.flat()[0].at;
}

/** Leaves out any that is more than a day's work, as no one route could keep it together. */
export function newEstates(
  { passes, hours }: PlanningContext,
  tasks: Task[],
  before: Draft,
): Estate[] {
  const ownerOf = ownersOf(before);
  const old = tasks.filter(({ ids }) => ownerOf.has(ids[0]));
  const added = tasks.filter(({ ids }) => !ownerOf.has(ids[0]) && passes.has(ids[0]));
  if (old.length === 0) return [];
  const origin = placeOf(old[0]);
  const cornersOf = ({ ids }: Task): string[] =>
    ids
      .flatMap((id) => passes.get(id)?.street.line ?? [])
      .map((point) => toPlane(point, origin).map((metres) => Math.floor(metres / SQUARE_M)))
      .flatMap(([x, y]) => [`${x} ${y}`, `${x + 1} ${y}`, `${x} ${y + 1}`, `${x + 1} ${y + 1}`]);
  return connectedSets(added, cornersOf)
    .filter(
      (own) => sumBy(own, ({ modes }) => modes.flat()[0].serviceS) < hours.endS - hours.startS,
    )
    .map((own) => {
      const places = own.map(placeOf);
      const nearest = leastBy(old, (task) =>
        sumBy(places, (place) => distanceM(place, placeOf(task))),
      );
      return { tasks: own, neighbourId: ownerOf.get(nearest.ids[0]) ?? '' };
    });
}
