import { IMPROVER_NAMES } from '../../../shared/solver/model/method-names';
import type { ImproverName } from '../../../shared/solver/model/method-names';

const SPECIAL_LABELS: Partial<Record<string, string>> = {
  auto: 'GAPS + search',
  gaps: 'GAPS',
  savings: 'Parallel savings',
  'augment-merge': 'Augment-merge',
  'modified-augment-merge': 'Modified augment-merge',
  'construct-strike': 'Construct-strike',
  ulusoy: 'Ulusoy’s split',
  postman: 'Postman tour',
  '2opt': '2-opt',
  '3opt': '3-opt',
  'or-opt': 'Or-opt',
  exact: 'Exact order',
  cross: 'String cross',
  exchange: 'String exchange',
  relocate: 'String relocation',
  '1-2': '1 or 2',
  '0-2': '0, 1 or 2',
  tenth: 'A tenth',
};

/** How a method, an improver or a setting's value is shown. */
export function labelOf(name: string): string {
  return (
    SPECIAL_LABELS[name] ?? name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase())
  );
}

export function labelled<Name extends string>(names: readonly Name[]): [Name, string][] {
  return names.map((name) => [name, labelOf(name)]);
}

const ALL_MOVES: ImproverName[] = ['2opt', 'or-opt', 'relocate', 'exchange', 'cross'];

/** As `--improve` takes them. The empty text leaves the choice to the method. */
export const IMPROVER_OPTIONS: [string, string][] = [
  ['', 'As in the thesis'],
  ['none', 'None'],
  ...labelled(IMPROVER_NAMES),
  [ALL_MOVES.join(), 'All the quick moves'],
];

export function formatCost(cost: number): string {
  return cost.toLocaleString('en-GB', { maximumFractionDigits: 2 });
}
