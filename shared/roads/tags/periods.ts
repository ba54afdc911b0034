import { DAY_S } from '../../base/units';
import type { Vehicle } from '../vehicle';

const CLOCK_SPAN = /(\d{1,2}):(\d\d)\s*-\s*(\d{1,2}):(\d\d)/g;
const DATED_SPAN = /^\d{4}\D[^|,]*-\s*(\d{4})\D[^|,]*$/;

/** False only if a period in OpenStreetMap's opening hours is sure to miss these hours, or ended in an earlier year. */
export function mayFallIn(period: string, { startS, endS }: Vehicle['hours']): boolean {
  if (Number(DATED_SPAN.exec(period)?.[1]) < new Date().getFullYear()) return false;
  return period.split('|').some((rule) => {
    // Days with no hours after them, and "sunset" and the like, may mean any time.
    if (!/\d:\d\d\s*$/.test(rule) || /sun(set|rise)|dusk|dawn/.test(rule)) return true;
    const spans = [...rule.matchAll(CLOCK_SPAN)].map((match) => match.slice(1).map(Number));
    return (
      spans.length === 0 ||
      spans.some(([fromHour, fromMinute, toHour, toMinute]) => {
        const [from, to] = [3600 * fromHour + 60 * fromMinute, 3600 * toHour + 60 * toMinute];
        const until = to > from ? to : to + DAY_S;
        return [-DAY_S, 0, DAY_S].some((day) => from + day < endS && until + day > startS);
      })
    );
  });
}
