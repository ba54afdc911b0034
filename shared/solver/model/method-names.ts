// Kept apart from the methods, so that code which only names them does not load the solver.
import { GAPS_HEURISTICS } from './tuning';

export const HEURISTIC_NAMES = [
  ...GAPS_HEURISTICS,
  'generalized-assignment',
  'modified-path-scanning',
  'modified-augment-merge',
  'construct-strike',
  'ulusoy',
  'postman',
] as const;
export type HeuristicName = (typeof HEURISTIC_NAMES)[number];

export const METHOD_NAMES = ['auto', 'gaps', ...HEURISTIC_NAMES] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export const IMPROVER_NAMES = [
  '2opt',
  '3opt',
  'or-opt',
  'exact',
  'cross',
  'exchange',
  'relocate',
] as const;
export type ImproverName = (typeof IMPROVER_NAMES)[number];

/** Reads "2opt,relocate", or "none" for the empty list. Null if a name is unknown. */
export function parseImprovers(text: string): ImproverName[] | null {
  const words = text === 'none' ? [] : text.split(',');
  const names = words.flatMap((word) => IMPROVER_NAMES.filter((name) => name === word.trim()));
  return names.length === words.length ? names : null;
}

/** A heuristic builds one answer and ends, so it has no use for more time or more workers. */
export function isSearch(method: MethodName): method is 'auto' | 'gaps' {
  return method === 'auto' || method === 'gaps';
}

/** The stages of `auto` that can be switched off. */
export const STAGE_NAMES = [
  'gaps',
  'exchange',
  'parts',
  'regroup',
  'teamwork',
  'population',
] as const;
export type StageName = (typeof STAGE_NAMES)[number];
