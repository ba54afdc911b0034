import { sumBy } from '../../base/collections';
import { newId } from '../../base/ids';
import { UserError } from '../../base/user-error';
import { lineLengthM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Job } from '../../model/job';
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
  const usualForJob = job.streets?.usualDetails(project);
  return project.streets.map((street) =>
    wanted.has(street.id) ? changed(street, details, usualForJob) : street,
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

/** Cuts a street where it comes nearest to a place. Both parts keep its details and its pin. */
export function withSplit(
  { streets, locks }: StreetEdit,
  street: Street,
  place: LonLat,
): StreetEdit & { parts: Street[] } {
  const [{ alongM }, lengthM] = [footOf(place, street.line), lineLengthM(street.line)];
  if (Math.min(alongM, lengthM - alongM) < SHORTEST_PART_M)
    throw new UserError(`${street.name}: click at least ${SHORTEST_PART_M} m from either end.`);
  const cut = [cutLine(street.line, 0, alongM), cutLine(street.line, alongM, lengthM)].map(
    (line): Street => ({ ...street, id: newId(), line, isPart: true }),
  );
  const shares = street.properties === undefined ? null : sharesOf(street.properties, cut);
  const parts = shares ? cut.map((part, at) => ({ ...part, properties: shares[at] })) : cut;
  const pins = locks.pins.flatMap((pin) =>
    pin.orderId === street.id ? parts.map(({ id }) => ({ ...pin, orderId: id })) : [pin],
  );
  return {
    streets: streets.flatMap((own) => (own.id === street.id ? parts : [own])),
    locks: { ...locks, pins },
    parts,
  };
}
