import type { RuleTags } from '../road-map';
import type { Vehicle } from '../vehicle';
import { mayFallIn } from './periods';
import { parseKg, parseMetres } from './quantities';

export type Direction = 'forward' | 'backward';

/** What the tags say of one rule, for one vehicle. */
export interface TagReading {
  /** Every value that may be in force. There are several where that depends on the day or hour. */
  possible: string[];
  /** Values that hold instead for a vehicle with work on the road. */
  forAccess: string[];
}

/** The keys that name a vehicle, the most specific first. A van counts as a car where nothing names vans. */
export const MODES: Record<Vehicle['kind'], string[]> = {
  car: ['motorcar', 'motor_vehicle', 'vehicle', ''],
  van: ['goods', 'motorcar', 'motor_vehicle', 'vehicle', ''],
  lorry: ['hgv', 'motor_vehicle', 'vehicle', ''],
};

const PURPOSES = ['destination', 'delivery'];
const COMPARISON = /^(weight|weightrating|height|width|length)\s*(<=|>=|<|>|=)\s*(.+)$/;

type Dimension = 'height' | 'width' | 'length';
type Truth = 'never' | 'sometimes' | 'always' | 'for-access';

/** Reads `rule:mode:direction:conditional`, where the most specific key that is present decides. */
export function readRule(
  tags: RuleTags,
  rule: string,
  vehicle: Vehicle,
  direction: Direction | null = null,
  modes = MODES[vehicle.kind],
): TagReading {
  const reading: TagReading = { possible: [], forAccess: [] };
  for (const mode of modes) {
    const stem = mode === '' ? rule : rule === 'access' ? mode : `${rule}:${mode}`;
    for (const key of direction ? [`${stem}:${direction}`, stem] : [stem]) {
      for (const purpose of PURPOSES) {
        const value = tags[`${key}:${purpose}`];
        if (value !== undefined) reading.forAccess.push(value);
      }
      // Of two conditions that both hold, the later one decides.
      for (const [value, condition] of conditionalValues(
        tags[`${key}:conditional`] ?? '',
      ).reverse()) {
        const truth = truthOf(condition, vehicle);
        if (truth !== 'never')
          reading[truth === 'for-access' ? 'forAccess' : 'possible'].push(value);
        if (truth === 'always') return reading;
      }
      const value = tags[key];
      if (value === undefined) continue;
      reading.possible.push(value);
      return reading;
    }
  }
  return reading;
}

/** "no @ (Mo 07:00-09:00; Tu); 3.5 @ wet" as pairs of value and condition. */
function conditionalValues(text: string): [value: string, condition: string][] {
  const pairs: [string, string][] = [];
  let depth = 0;
  const masked = text.replace(/[();]/g, (mark) => {
    if (mark === ';') return depth > 0 ? '|' : ';';
    depth += mark === '(' ? 1 : -1;
    return ' ';
  });
  for (const clause of masked.split(';')) {
    const at = clause.indexOf('@');
    if (at > 0) pairs.push([clause.slice(0, at).trim(), clause.slice(at + 1).trim()]);
  }
  return pairs;
}

/** Only sizes and purposes are sure to hold. A plan has no date, so days, seasons and weather may or may not. */
function truthOf(condition: string, vehicle: Vehicle): Truth {
  const truths = condition
    .toLowerCase()
    .split(/\s+and\s+/)
    .map((term): Truth => {
      if (term.split(/[,|]/).some((word) => PURPOSES.includes(word.trim()))) return 'for-access';
      const comparison = COMPARISON.exec(term);
      if (comparison) return compare(comparison, vehicle);
      return mayFallIn(term, vehicle.hours) ? 'sometimes' : 'never';
    });
  const weakestFirst: Truth[] = ['never', 'sometimes', 'for-access'];
  return weakestFirst.find((truth) => truths.includes(truth)) ?? 'always';
}

function compare([, property, sign, amount]: string[], vehicle: Vehicle): Truth {
  const isWeight = property.startsWith('weight');
  const bound = isWeight ? parseKg(amount) : parseMetres(amount);
  if (bound === null) return 'sometimes';
  const size = isWeight ? vehicle.weightKg : vehicle[`${property as Dimension}M`];
  return sign.includes(size === bound ? '=' : size < bound ? '<' : '>') ? 'always' : 'never';
}
