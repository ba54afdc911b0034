import { distinct } from '../../shared/base/collections';
import { formatClock } from '../../shared/base/units';
import { newVehicleType } from '../../shared/model/defaults';
import { JOBS, MAX_SIZE_M, MAX_VEHICLES, MAX_WEIGHT_KG } from '../../shared/model/project';
import type { ProjectVehicleType } from '../../shared/model/project';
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
    byDefault: forEachJob(({ count }) => count),
  }),
  capacity: optional({
    placeholder: 'KG',
    type: positive(MAX_WEIGHT_KG),
    help: 'What each carries.',
    byDefault: forEachJob(({ capacityKg }) => capacityKg),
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
    type: { expected: 'two times and the minutes, such as 12:00-14:00,30', parse: parseBreak },
    help: 'A break that starts between two times, such as 12:00-14:00,30.',
    byDefault: 'none',
  }),
  reload: optional({
    placeholder: 'MINUTES',
    type: between(0, MOST_MINUTES),
    help: 'Allows further trips, with this long to reload, refill or tip.',
    byDefault: forEachJob(({ reloadS }) => (reloadS === null ? 'one trip' : reloadS / 60)),
  }),
  'laden-weight': sizeOption('KG', MAX_WEIGHT_KG, 'weight'),
  height: sizeOption('M', MAX_SIZE_M, 'height'),
  width: sizeOption('M', MAX_SIZE_M, 'width'),
  length: sizeOption('M', MAX_SIZE_M, 'length'),
});

export function withVehicleOptions(
  usual: ProjectVehicleType,
  given: ArgumentsOf<typeof VEHICLE_OPTIONS>,
): ProjectVehicleType {
  const [shift, reloadMinutes] = [given.get('shift'), given.get('reload')];
  return {
    ...usual,
    count: given.get('vehicles') ?? usual.count,
    capacityKg: given.get('capacity') ?? usual.capacityKg,
    weightKg: given.get('laden-weight'),
    heightM: given.get('height'),
    widthM: given.get('width'),
    lengthM: given.get('length'),
    reloadS: reloadMinutes === null ? usual.reloadS : 60 * reloadMinutes,
    break: given.get('break'),
    ...(shift && { shiftStartS: shift.fromS, shiftEndS: shift.toS }),
  };
}

/** Such as "4 for deliveries and gritting, 60 for refuse". */
function forEachJob(describe: (usual: ProjectVehicleType) => string | number): string {
  const values = JOBS.map((job) => describe(newVehicleType(job)));
  return distinct(values)
    .map((value) => `${value} for ${JOBS.filter((_, at) => values[at] === value).join(' and ')}`)
    .join(', ');
}

function sizeOption(placeholder: string, most: number, measure: string): Option<number | null> {
  return optional({
    placeholder,
    type: positive(most),
    help: `For ${measure} limits.`,
    byDefault: 'guessed from the capacity',
  });
}

function parseBreak(text: string): ProjectVehicleType['break'] {
  const parts = text.split(',');
  const [span, minutes] = [TIME_SPAN.parse(parts[0]), Number(parts.at(1))];
  return span && minutes > 0 && minutes <= MOST_MINUTES
    ? { ...span, durationS: 60 * minutes }
    : null;
}
