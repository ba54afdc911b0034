export const UNITS = ['km', 'miles'] as const;
export type Units = (typeof UNITS)[number];

export const HOUR_S = 3600;
export const DAY_S = 86_400;
/** Times this close are the same, but for rounding. */
export const EQUAL_S = 0.01;
export const METRES_PER_MILE = 1609.344;
const METRES_PER_YARD = 0.9144;

const WHOLE = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en-GB', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
const UP_TO_TENTHS = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });

export function formatDistance(metres: number, units: Units): string {
  return units === 'km'
    ? `${TENTHS.format(metres / 1000)} km`
    : `${TENTHS.format(metres / METRES_PER_MILE)} mi`;
}

/** Like `formatDistance`, but in metres or yards where that reads better. */
export function formatLength(metres: number, units: Units): string {
  if (metres >= 995) return formatDistance(metres, units);
  const short = units === 'km' ? metres : metres / METRES_PER_YARD;
  return `${WHOLE.format(Math.max(Math.round(short / 10) * 10, 10))} ${units === 'km' ? 'm' : 'yd'}`;
}

export const SPEED_UNITS = {
  km: { name: 'km/h', kmh: 1 },
  miles: { name: 'mph', kmh: METRES_PER_MILE / 1000 },
};

export function formatSpeed(kmh: number, units: Units): string {
  return `${WHOLE.format(kmh / SPEED_UNITS[units].kmh)} ${SPEED_UNITS[units].name}`;
}

export function formatWeight(kg: number): string {
  return `${(kg >= 1000 ? WHOLE : UP_TO_TENTHS).format(kg)} kg`;
}

export function formatTonnes(kg: number): string {
  return `${TENTHS.format(kg / 1000)} t`;
}

export function formatCount(count: number): string {
  return WHOLE.format(count);
}

export function formatShare(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function formatVolume(m3: number): string {
  return `${Number(m3.toFixed(2))} m³`;
}

export function formatMoney(amount: number, currency: string): string {
  return currency + (amount >= 100 ? WHOLE.format(amount) : amount.toFixed(2));
}

export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`;
}

/** The time on the clock, whatever the day. */
export function formatTimeOfDay(seconds: number): string {
  const minutes = Math.round(seconds / 60) % (24 * 60);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/** A time in the plan's day, marked if it falls on a later one. */
export function formatClock(seconds: number): string {
  const days = Math.floor((seconds + 30) / DAY_S);
  return days > 0 ? `${formatTimeOfDay(seconds)} +${days}d` : formatTimeOfDay(seconds);
}

export function formatWindow(fromS: number | null, toS: number | null): string {
  if (fromS === null) return toS === null ? '' : `by ${formatTimeOfDay(toS)}`;
  if (toS === null) return `from ${formatTimeOfDay(fromS)}`;
  return `${formatTimeOfDay(fromS)}–${formatTimeOfDay(toS)}`;
}

/** "1 order", "1,200 orders". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${WHOLE.format(count)} ${count === 1 ? noun : plural}`;
}

/** Seconds from midnight for 9:00, 09:00:30, 9.30, 0900, 9h30 or 9am; null for anything else. */
export function parseClock(text: string): number | null {
  const parts: (string | undefined)[] | null =
    /^(\d{1,2})(?:[:.h]?(\d\d)(?::(\d\d))?|h)?\s*(?:([ap])\.?\s?m\.?|uhr)?$/i.exec(text.trim());
  if (!parts) return null;
  const [hours, minutes, seconds] = [1, 2, 3].map((at) => Number(parts[at] ?? 0));
  const half = parts[4]?.toLowerCase();
  if (minutes > 59 || seconds > 59 || (half && (hours < 1 || hours > 12))) return null;
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const time = hour * 3600 + minutes * 60 + seconds;
  return time <= DAY_S ? time : null;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

/** As "a, b and c". */
export function listed(words: string[]): string {
  return new Intl.ListFormat('en-GB').format(words);
}
