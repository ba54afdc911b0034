import { sumBy } from '../../base/collections';
import { newId } from '../../base/ids';
import { UserError } from '../../base/user-error';
import { lineLengthM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Job } from '../../model/job';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import type { Street, StreetDetails } from '../../model/street-schema';
import { sidesOf } from '../../model/streets';
import { cutLine, footOf } from '../../roads/lines';

const SHORTEST_PART_M = 5;

type StreetEdit = Pick<Project, 'streets' | 'locks'>;

/** Sets details on some of the streets. One that is undefined, or as usual, is deleted. */
export function withDetails(
  job: Job,
  project: Project,
  ids: string[],
  details: StreetDetails,
): Street[] {
  const wanted = new Set(ids);
  return project.streets.map((street) =>
    wanted.has(street.id)
      ? changed(street, details, job.streets?.usualDetails(project, street))
      : street,
  );
}

function changed(street: Street, details: StreetDetails, usualForJob?: StreetDetails): Street {
  const usual: Record<string, unknown> = {
    priority: 1,
    passes: 1,
    isNarrow: false,
    notes: '',
    hazards: '',
    presentRoute: '',
    sides: sidesOf({ ...street, sides: undefined }),
    ...usualForJob,
  };
  const entries = Object.entries<unknown>({ ...street, ...details }).filter(
    ([name, value]) => value !== undefined && !(name in details && value === usual[name]),
  );
  return Object.fromEntries(entries) as Street;
}

/** Shares a total among some of the streets by length. With none, they go back to being estimated. */
export function withProperties(
  { streets }: Pick<Project, 'streets'>,
  ids: string[],
  total: number | null,
): Street[] {
  const wanted = new Set(ids);
  const own = streets.filter(({ id }) => wanted.has(id));
  const shares = total === null ? [] : sharesOf(total, own);
  const shareOf = new Map(own.map(({ id }, at) => [id, shares.at(at)]));
  return streets.map((street) =>
    wanted.has(street.id)
      ? changed(street, { properties: shareOf.get(street.id), isCounted: undefined })
      : street,
  );
}

/** The shares add up to the total, and are whole numbers if it is. */
function sharesOf(total: number, streets: Street[]): number[] {
  const allM = sumBy(streets, ({ line }) => lineLengthM(line)) || 1;
  let [soFarM, given] = [0, 0];
  return streets.map(({ line }, at) => {
    soFarM += lineLengthM(line);
    const before = given;
    given =
      at === streets.length - 1 ? total : Math.min(Math.round((total * soFarM) / allM), total);
    return given - before;
  });
}

export function withoutStreets({ streets, locks }: StreetEdit, ids: string[]): StreetEdit {
  const gone = new Set(ids);
  return {
    streets: streets.filter(({ id }) => !gone.has(id)),
    locks: { ...locks, pins: locks.pins.filter(({ orderId }) => !gone.has(orderId)) },
  };
}

/** Cuts a street where it comes nearest to a place. Both parts keep its details, its pin and its place in a plan. A lock on the first visits of a route of `plan` grows to hold both. */
export function withSplit(
  { streets, locks }: StreetEdit,
  street: Street,
  place: LonLat,
  plan: Plan | null = null,
): StreetEdit & { parts: Street[] } {
  const [{ alongM }, lengthM] = [footOf(place, street.line), lineLengthM(street.line)];
  if (Math.min(alongM, lengthM - alongM) < SHORTEST_PART_M)
    throw new UserError(`${street.name}: click at least ${SHORTEST_PART_M} m from either end.`);
  const splitFrom = [street.id, ...(street.splitFrom ?? [])];
  const cut = [cutLine(street.line, 0, alongM), cutLine(street.line, alongM, lengthM)].map(
    (line): Street => ({ ...street, id: newId(), line, isPart: true, splitFrom }),
  );
  const shares = street.properties === undefined ? null : sharesOf(street.properties, cut);
  const parts = shares ? cut.map((part, at) => ({ ...part, properties: shares[at] })) : cut;
  const pins = locks.pins.flatMap((pin) =>
    pin.orderId === street.id ? parts.map(({ id }) => ({ ...pin, orderId: id })) : [pin],
  );
  const routes = locks.routes.map(({ vehicleId, visitCount }) => {
    if (visitCount === null) return { vehicleId, visitCount };
    const locked = streetsOnRoute(plan, vehicleId, streets).slice(0, visitCount);
    return { vehicleId, visitCount: visitCount + locked.filter((id) => id === street.id).length };
  });
  return {
    streets: streets.flatMap((own) => (own.id === street.id ? parts : [own])),
    locks: { routes, pins },
    parts,
  };
}

/** The street of each visit that a lock counts, with those that were split since as their parts. */
function streetsOnRoute(plan: Plan | null, vehicleId: string, streets: Street[]): string[] {
  const route = plan?.routes.find((own) => own.vehicleId === vehicleId);
  const allParts = streets.filter(({ splitFrom }) => splitFrom);
  return (route?.visits ?? []).flatMap(({ kind, ref, side }) => {
    if (kind === 'break') return [];
    const parts = allParts.filter(({ splitFrom }) => splitFrom?.includes(ref)).map(({ id }) => id);
    if (parts.length === 0) return [ref];
    return side === 1 ? parts.reverse() : parts;
  });
}
