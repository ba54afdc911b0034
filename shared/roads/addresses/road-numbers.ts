import { groupBy, sumBy } from '../../base/collections';
import { lineOf, pointAlong } from '../lines';
import type { RoadMap } from '../road-map';
import { spreadOf } from './gazetteer';
import type { Spread } from './gazetteer';
import { wordsOf } from './words';

const MOST_STREETS = 4;
const MOST_COMPLETED = 4;

interface NumberedSegment {
  number: string;
  name: string;
  segment: number;
}

/** Finds roads by their numbers, such as A48 or B 57, whatever the case and spacing. */
export class RoadNumbers {
  private readonly byKey: Map<string, NumberedSegment[]>;

  constructor(private readonly map: Pick<RoadMap, 'roads' | 'segments'>) {
    const numbered = Array.from(map.segments.road).flatMap((road, segment) => {
      const { ref, name, isLink } = map.roads[road];
      if (!ref || isLink) return [];
      return ref.split(/[;,]/).map((number) => ({ number: number.trim(), name, segment }));
    });
    this.byKey = groupBy(numbered, ({ number }) => keyOf(number));
  }

  /** The road with just that number, and then the longest of the streets that it is made of. */
  find(text: string): Spread[] {
    const own = /\d/.test(text) && this.byKey.get(keyOf(text));
    if (!own) return [];
    const [{ number }] = own;
    const streets = [...groupBy(own, ({ name }) => name)]
      .filter(([name]) => name !== '')
      .sort(([, a], [, b]) => this.lengthOf(b) - this.lengthOf(a))
      .slice(0, MOST_STREETS);
    return [
      this.spread(number, own),
      ...streets.map(([name, parts]) => this.spread(`${name} (${number})`, parts)),
    ];
  }

  /** The roads whose numbers go on from the text, shortest number first. */
  complete(text: string): Spread[] {
    const typed = keyOf(text);
    if (!/^\p{L}+\d/u.test(typed)) return [];
    return [...this.byKey]
      .filter(([key]) => key !== typed && key.startsWith(typed))
      .sort(([a], [b]) => a.length - b.length || a.localeCompare(b))
      .slice(0, MOST_COMPLETED)
      .map(([, own]) => this.spread(own[0].number, own));
  }

  private lengthOf(parts: NumberedSegment[]): number {
    return sumBy(parts, ({ segment }) => this.map.segments.lengthM[segment]);
  }

  private spread(name: string, parts: NumberedSegment[]): Spread {
    const middles = parts.map(({ segment }) => pointAlong(lineOf(this.map.segments, segment), 0.5));
    return spreadOf(name, middles);
  }
}

function keyOf(number: string): string {
  return wordsOf(number).join('');
}
