import { distinct } from '../../shared/base/collections';
import { DAY_S, formatClock, listed } from '../../shared/base/units';
import { JOB_IDS, JOBS } from '../../shared/jobs/jobs';
import { newVehicleType } from '../../shared/model/defaults';
import { countOf, withCount } from '../../shared/model/fleet';
import type { DayFleet } from '../../shared/model/fleet';
import { MAX_SIZE_M, MAX_VEHICLES } from '../../shared/model/fleet-schema';
import type { ProjectVehicleType, ShiftBreak } from '../../shared/model/fleet-schema';
import type { Job } from '../../shared/model/job';
import { MAX_AMOUNT, WEIGHT, weightOf, withAmount } from '../../shared/model/loads';
import type { ArgumentsOf } from './options/arguments';
import { group, optional } from './options/option';
import type { Option } from './options/option';
import { between, positive, TIME_SPAN, whole } from './options/value-types';

const MOST_MINUTES = 600;

export const VEHICLE_OPTIONS = group('Vehicles', {
  vehicles: optional({
    placeholder: 'N',
    type: whole(1, MAX_VEHICLES),
    help: 'How many there are.',
    byDefault: forEachJob((_, { defaults }) => defaults.vehicleCount),
  }),
  capacity: optional({
    placeholder: 'KG',
    type: positive(MAX_AMOUNT),
    help: 'What each carries.',
    byDefault: forEachJob(({ capacity }) => weightOf(capacity)),
  }),
  shift: optional({
    placeholder: 'FROM-TO',
    type: TIME_SPAN,
    help: 'The working hours.',
    byDefault: forEachJob(
      (type) => `${formatClock(type.shiftStartS)}-${formatClock(type.shiftEndS)}`,
    ),
  }),
  break: optional({
    placeholder: 'FROM-TO,MINUTES',
    type: {
      expected: 'two times and the minutes, such as 12:00-14:00,30, or none',
      parse: parseBreaks,
    },
    help: 'A break that starts between two times, such as 12:00-14:00,30, or none.',
    byDefault: forEachJob(({ breaks }) =>
      breaks.length === 0 ? 'none' : `${breaks[0].durationS / 60} minutes in mid-shift`,
    ),
  }),
  reload: optional({
    placeholder: 'MINUTES',
    type: between(0, MOST_MINUTES),
    help: 'Allows further trips, with this long to reload, refill or tip.',
    byDefault: forEachJob(({ reloadS }) => (reloadS === null ? 'one trip' : reloadS / 60)),
  }),
  'laden-weight': sizeOption('KG', MAX_AMOUNT, 'weight'),
  height: sizeOption('M', MAX_SIZE_M, 'height'),
  width: sizeOption('M', MAX_SIZE_M, 'width'),
  length: sizeOption('M', MAX_SIZE_M, 'length'),
});

export function withVehicleOptions(
  fleet: DayFleet,
  given: ArgumentsOf<typeof VEHICLE_OPTIONS>,
): DayFleet {
  const [usual] = fleet.vehicleTypes;
  const [shift, reloadMinutes, due] = [given.get('shift'), given.get('reload'), given.get('break')];
  const type = {
    ...usual,
    capacity: withAmount(usual.capacity, WEIGHT, given.get('capacity') ?? weightOf(usual.capacity)),
    weightKg: given.get('laden-weight'),
    heightM: given.get('height'),
    widthM: given.get('width'),
    lengthM: given.get('length'),
    reloadS: reloadMinutes === null ? usual.reloadS : 60 * reloadMinutes,
    breaks: due ?? (shift ? breaksMovedTo(usual, shift.fromS, shift.toS) : usual.breaks),
    ...(shift && { shiftStartS: shift.fromS, shiftEndS: shift.toS }),
  };
  const count = given.get('vehicles') ?? countOf(fleet, usual);
  return { vehicleTypes: [type], ...withCount(fleet, type.id, count) };
}

/** The usual breaks, as long after the start of another shift. One that the shift ends too soon for is left out. */
function breaksMovedTo(usual: ProjectVehicleType, fromS: number, toS: number): ShiftBreak[] {
  const shiftS = (toS - fromS + DAY_S) % DAY_S || DAY_S;
  const moved = (timeS: number): number => (timeS - usual.shiftStartS + fromS) % DAY_S;
  return usual.breaks
    .filter((due) => due.toS + due.durationS - usual.shiftStartS < shiftS)
    .map((due) => ({ ...due, fromS: moved(due.fromS), toS: moved(due.toS) }));
}

/** Such as "4 for deliveries and gritting; 60 for refuse". */
function forEachJob(describe: (usual: ProjectVehicleType, job: Job) => string | number): string {
  const values = JOBS.map((job) => describe(newVehicleType(job), job));
  return distinct(values)
    .map((value) => `${value} for ${listed(JOB_IDS.filter((_, at) => values[at] === value))}`)
    .join('; ');
}

function sizeOption(placeholder: string, most: number, measure: string): Option<number | null> {
  return optional({
    placeholder,
    type: positive(most),
    help: `For ${measure} limits.`,
    byDefault: 'guessed from the capacity',
  });
}

function parseBreaks(text: string): ShiftBreak[] | null {
  if (text === 'none') return [];
  const parts = text.split(',');
  const [span, minutes] = [TIME_SPAN.parse(parts[0]), Number(parts.at(1))];
  return span && minutes > 0 && minutes <= MOST_MINUTES
    ? [{ ...span, durationS: 60 * minutes }]
    : null;
}
