import { formatCount } from '../../../shared/base/units';
import type { Job } from '../../../shared/model/job';
import type { Frequency, Street, StreetSides } from '../../../shared/model/street-schema';
import { sidesOf } from '../../../shared/model/streets';
import { formatWindows } from '../../../shared/model/windows';

const SIDE_LABELS: Record<StreetSides, string> = {
  both: 'Both at once',
  each: 'A pass for each',
  left: 'Left only',
  right: 'Right only',
};

export const FREQUENCY_LABELS: Record<Frequency, string> = {
  daily: 'Daily',
  weekly: 'Weekly',
  monthly: 'Monthly',
};

export const FREQUENCY_OPTIONS = Object.entries(FREQUENCY_LABELS) as [Frequency, string][];

/** The sides that a job's streets can have. One kerb at a time cannot do both at once. */
export function sideOptions({ streets }: Job): [StreetSides, string][] {
  const { both, each, left, right } = SIDE_LABELS;
  const whole: [StreetSides, string][] = streets?.worksEachKerb
    ? [['each', 'Both kerbs']]
    : [
        ['both', both],
        ['each', each],
      ];
  return [...whole, ['left', left], ['right', right]];
}

export function sideOption(job: Job, street: Street): [StreetSides, string] {
  const options = sideOptions(job);
  return options.find(([sides]) => sides === sidesOf(street)) ?? options[0];
}

export function onlyText({ only }: Street): string {
  return formatWindows(only ?? []);
}

export function avoidText({ avoid }: Street): string {
  return formatWindows(avoid ?? []);
}

export function propertiesText(count: number, isEstimate: boolean): string {
  return `${isEstimate ? 'about ' : ''}${formatCount(count)}`;
}
