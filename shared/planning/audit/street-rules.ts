import { counted, formatClock } from '../../base/units';
import { distinct } from '../../base/collections';
import type { Breach } from '../../model/plan';
import { FREQUENCIES } from '../../model/street-schema';
import type { Frequency } from '../../model/street-schema';
import { formatWindows } from '../../model/windows';
import type { Pass } from '../../streets/pass';
import { TOLERANCE } from './route-clock';
import type { RouteBreach, RouteDrive } from './route-drive';

type StreetCheck = (route: { drive: RouteDrive }) => RouteBreach[];

function passesOf({ driven }: RouteDrive): Pass[] {
  return driven.flatMap(({ pass }) => pass ?? []);
}

/** A route is driven as often as any of its streets needs. */
export function frequencyOfDrive(drive: RouteDrive): Frequency | undefined {
  const passes = passesOf(drive);
  return FREQUENCIES.find((often) => passes.some(({ frequency }) => frequency === often));
}

/** One breach, however many streets there are. `say` is given their names. */
function breachOf(
  rule: Breach['rule'],
  passes: Pass[],
  say: (names: string) => string,
): RouteBreach[] {
  if (passes.length === 0) return [];
  const [name, ...others] = distinct(passes.map(({ street }) => street.name));
  const names = others.length > 0 ? `${name} and ${counted(others.length, 'other street')}` : name;
  return [{ rule, id: null, message: say(names) }];
}

/**
 * To end a breach of a shift: the last street that is begun the moment that its times allow, if the
 * route waited for it or set out later than `soonestS`. Empty if there is none.
 */
export function delayForStreet({ driven, clock }: RouteDrive, soonestS: number): string {
  const held = driven.filter(({ pass, times }) => {
    const opens = [
      ...(pass?.avoid ?? []).map(({ endS }) => endS),
      ...(pass?.only ?? []).map(({ startS }) => startS),
    ];
    return opens.some((timeS) => Math.abs(times.startS - timeS) <= TOLERANCE);
  });
  const last = held.at(-1);
  if (!last?.pass) return '';
  const until = `${last.pass.street.name} cannot be worked until ${formatClock(last.times.startS)}`;
  if (last.times.startS > last.times.arrivalS + TOLERANCE) return `. It waits because ${until}`;
  return clock.departS > soonestS + TOLERANCE
    ? `. It sets out at ${formatClock(clock.departS)} because ${until}`
    : '';
}

const keepsStreetHours: StreetCheck = ({ drive }) =>
  drive.driven.flatMap(({ pass, times: { startS, dueS } }): RouteBreach[] => {
    if (!pass || startS <= dueS + TOLERANCE) return [];
    const { id, name, only = [] } = pass.street;
    const message = `reaches ${name} at ${formatClock(startS)}, too late to work it within ${formatWindows(only)}`;
    return [{ rule: 'window', id, message }];
  });

const hasOneFrequency: StreetCheck = ({ drive }) => {
  const own = frequencyOfDrive(drive);
  return breachOf(
    'frequency',
    passesOf(drive).filter(({ frequency }) => frequency !== own),
    (names) => `is driven ${own}, so it works ${names} more often than was asked`,
  );
};

const goesByPriority: StreetCheck = ({ drive }) => {
  let reached = 0;
  return breachOf(
    'sequence',
    passesOf(drive).filter(({ stage = 0 }) => stage < (reached = Math.max(reached, stage))),
    (names) => `comes to ${names} after roads of a lower priority`,
  );
};

/** The rules that only streets have. */
export const STREET_CHECKS: StreetCheck[] = [keepsStreetHours, hasOneFrequency, goesByPriority];
