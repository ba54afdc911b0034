import { MAX_WORKERS } from '../../shared/host/host';
import { PLAN_AIMS } from '../../shared/model/settings-schema';
import {
  IMPROVER_NAMES,
  METHOD_NAMES,
  parseImprovers,
  STAGE_NAMES,
} from '../../shared/solver/model/method-names';
import type { MethodName } from '../../shared/solver/model/method-names';
import type { ArgumentsOf } from './options/arguments';
import { defaulted, group, optional } from './options/option';
import { UsageError } from './options/usage-error';
import { listOf, oneOf, positive, whole } from './options/value-types';
import type { CommandSearch } from './search';
import { TUNING_OPTIONS, tuningOptions } from './tuning-options';

const DEFAULT_SECONDS = 10;
const MAX_SECONDS = 1_000_000;

export const SEARCH_OPTIONS = {
  ...group('Search', {
    method: defaulted({
      placeholder: 'NAME',
      type: oneOf(METHOD_NAMES),
      help: 'How to search.',
      byDefault: 'auto',
    }),
    improve: optional({
      placeholder: 'NAMES',
      type: { expected: `none, or a list from ${IMPROVER_NAMES.join(',')}`, parse: parseImprovers },
      help: `Improvers to apply in turn: none, or any of ${IMPROVER_NAMES.join(', ')}.`,
      byDefault: '2opt for sweep, petal, generalized-assignment and gaps on customers, else none',
    }),
    time: optional({
      placeholder: 'SECONDS',
      type: positive(MAX_SECONDS),
      help: 'The time limit.',
      byDefault: `${DEFAULT_SECONDS}, or none with --iterations`,
    }),
    iterations: optional({
      placeholder: 'N',
      type: whole(1, Number.MAX_SAFE_INTEGER),
      help: 'Steps of the search. With the same seed and workers, gives the same plan every time.',
      byDefault: 'no limit',
    }),
    seed: defaulted({
      placeholder: 'N',
      type: whole(0, Number.MAX_SAFE_INTEGER),
      help: 'Seeds the random choices.',
      byDefault: 1,
    }),
    workers: optional({
      placeholder: 'N',
      type: whole(1, MAX_WORKERS),
      help: 'Solver processes.',
      byDefault: 'one for each core',
    }),
    aim: optional({
      placeholder: 'NAMES',
      type: listOf(PLAN_AIMS),
      help: 'What auto seeks besides cost, or cost for the bare cheapest.',
      byDefault: "the project's aim, if it has one",
    }),
    without: optional({
      placeholder: 'NAMES',
      type: listOf(STAGE_NAMES),
      help: 'Stages of auto to switch off.',
      byDefault: 'none',
    }),
  }),
  ...TUNING_OPTIONS,
};

export function searchOptions(given: ArgumentsOf<typeof SEARCH_OPTIONS>): CommandSearch {
  const iterations = given.get('iterations');
  const seconds = given.get('time') ?? (iterations ? null : DEFAULT_SECONDS);
  const method = given.get('method');
  for (const name of ['aim', 'without'] as const) if (given.has(name)) requireAuto(name, method);
  return {
    method,
    aims: given.get('aim')?.filter((aim) => aim !== 'cost') ?? [],
    without: given.get('without') ?? [],
    improvers: given.get('improve'),
    tuning: tuningOptions(given),
    timeLimitMs: seconds === null ? null : seconds * 1000,
    iterations,
    seed: given.get('seed'),
    workers: given.get('workers'),
  };
}

export function requireAuto(option: string, method: MethodName): void {
  if (method !== 'auto') throw new UsageError(`--${option} needs --method auto.`);
}
