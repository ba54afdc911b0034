import {
  ARC_TUNING,
  COMMON_TUNING,
  NODE_TUNING,
  TOUR_HEURISTIC,
} from '../../shared/solver/model/default-tuning';
import { optionNameOf, TUNING, TUNING_NAMES, tuningClash } from '../../shared/solver/model/tuning';
import type { Tuning, TuningName } from '../../shared/solver/model/tuning';
import type { ArgumentsOf } from './options/arguments';
import { group, optional } from './options/option';
import type { Option } from './options/option';
import { UsageError } from './options/usage-error';
import { between, oneOf, whole } from './options/value-types';

/** `optionNameOf`, for types: `restartAfter` becomes `restart-after`. */
type OptionName<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${OptionName<Rest>}`
  : '';

type TuningTable = Record<OptionName<TuningName>, Option<string | number | null>>;

function byKind(name: keyof typeof NODE_TUNING): string {
  return `${NODE_TUNING[name]}, or ${ARC_TUNING[name]} for streets`;
}

/** In words, where they depend on the problem. */
const DEFAULTS: Record<TuningName, string | number> = {
  ...COMMON_TUNING,
  heuristic: `${byKind('heuristic')}, or ${TOUR_HEURISTIC} for a TSP`,
  coding: `${byKind('coding')} and where there are no coordinates`,
  population: byKind('population'),
  crossover: byKind('crossover'),
};

export const TUNING_OPTIONS = group(
  'Settings of GAPS',
  Object.fromEntries(
    TUNING_NAMES.map((name) => [optionNameOf(name), tuningOption(name)]),
  ) as TuningTable,
);

export function tuningOptions(given: ArgumentsOf<TuningTable>): Partial<Tuning> {
  const entries = TUNING_NAMES.flatMap((name): [string, unknown][] => {
    const value = given.get(optionNameOf(name) as keyof TuningTable);
    return value === null ? [] : [[name, value]];
  });
  const tuning = Object.fromEntries(entries);
  const clash = tuningClash(tuning);
  if (clash) throw new UsageError(clash);
  return tuning;
}

function tuningOption(name: TuningName): Option<string | number | null> {
  const [setting, byDefault] = [TUNING[name], DEFAULTS[name]];
  if ('choices' in setting) {
    const type = oneOf<string>(setting.choices);
    return optional({ placeholder: 'NAME', type, help: `${setting.label}.`, byDefault });
  }
  const { label, least, most, isWhole } = setting;
  const type = (isWhole ? whole : between)(least, most);
  return optional({ placeholder: 'N', type, help: `${label}, ${least} to ${most}.`, byDefault });
}
