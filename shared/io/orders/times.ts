import { DAY_S, parseClock } from '../../base/units';

const NOON_S = DAY_S / 2;
const MAX_LENGTH = 60;
const DATE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ](?:\d\d?|[a-z]{3,9})[-/. ](?:\d{4}|\d\d))(?:t|,? )(?=\d)/;
const ANY_TIME =
  /^(any ?(time)?|all day|ganzt(ä|ae)gig|jederzeit|egal|toute la journée|todo el día|tutto il giorno|hele dag|cały dzień)$/;
const MORNING =
  /^(a\.?m\.?|morning|vormittags?|matin|mañana|mattina|ochtend|rano|förmiddag|formiddag)$/;
const AFTERNOON =
  /^(p\.?m\.?|afternoon|nachmittags?|après-midi|tarde|pomeriggio|middag|eftermiddag|ettermiddag)$/;
const FROM =
  'from|after|between|von|ab|nach|zwischen|de|dès|après|à partir de|entre|desde|dalle|dopo le|van|vanaf|na|tussen|od|po|från|fra|efter|>=?';
const UNTIL =
  "to|until|till?|by|before|pre|bis|vor|à|a|avant|jusqu['’]à|hasta|antes de|alle|entro le|tot|voor|do|przed|före|før|<=?";
const OPENING = new RegExp(`^(?:${FROM}) ?(?=\\d|noon)`);
const CLOSING = new RegExp(`^(?:${UNTIL})[ -]?(?=\\d|noon)`);
const BETWEEN = new RegExp(` ?[-–—~] ?| (?:${UNTIL}|and|und|et|y|en|/) `);

export type Window = [fromS: number | null, toS: number | null];

/** What the digits after a point or a comma are, as the other times of a file show. */
export type Fractions = 'minutes' | 'hours' | null;

/** A spreadsheet turns a typed 9.30 into 9.3, and some people write 9.5 for the same time. */
export function fractionsIn(texts: string[]): Fractions {
  const fractions = texts.flatMap((text) => /^[1-9]\d?[.,](\d\d?)$/.exec(text)?.[1] ?? []);
  if (fractions.some((own) => Number(own.padEnd(2, '0')) >= 60)) return 'hours';
  return fractions.some((own) => /^(15|30?|45)$/.test(own)) ? 'minutes' : null;
}

function tidy(text: string): string {
  return text.length > MAX_LENGTH ? '?' : text.toLowerCase().replace(/\s+/g, ' ');
}

/** Databases write a plain date with midnight after it. */
export function isDateAlone(text: string): boolean {
  return DATE.test(tidy(text)) && parseTime(text) === 0;
}

export function isAnyTime(text: string): boolean {
  return ANY_TIME.test(tidy(text)) || isDateAlone(text);
}

/** Seconds from midnight. A date in front is passed over. */
export function parseTime(written: string, fractions: Fractions = null): number | null {
  const text = tidy(written)
    .replace(DATE, '')
    .replace(/^(kl|klo|godz)\.? ?| ?(hrs?\.?|hours|uur|uhr|o['’]clock)$/g, '')
    .replace(/(:\d\d:\d\d)(\.\d+)?(\+\d\d:?\d\d|-\d\d:\d\d)?$/, '$1')
    .replace(/(\d) ?[hu] ?(\d\d)$/, '$1:$2')
    .replace(/(\d) ?[hu]$/, '$1')
    .replace(/(\d ?[ap])$/, '$1m');
  if (/^(12 ?)?(noon|midday)$|^(midi|mittag)$/.test(text)) return NOON_S;
  if (/^(midnight|minuit|mitternacht)$/.test(text)) return 0;
  const decimal = /^(\d{0,2}|\d{5})[.,](\d+)$/.exec(text);
  if (!decimal) return parseClock(text);
  const [whole, digits] = decimal.slice(1);
  const fraction = Number(`0.${digits}`);
  // Excel keeps a time as a fraction of a day, after the day's number if it has a date.
  if (whole === '' || whole === '0' || whole.length === 5) return Math.round(fraction * 1440) * 60;
  if (fractions === 'hours') {
    const timeS = Math.round(60 * (Number(whole) + fraction)) * 60;
    return timeS <= DAY_S ? timeS : null;
  }
  const isClear = digits.length === 2 || fractions === 'minutes' || digits === '0';
  return isClear ? parseClock(`${whole}:${digits.padEnd(2, '0')}`) : null;
}

/** Reads "9-12", "9am to 1pm", "before 10:00" or "AM". */
export function parseWindow(written: string): Window | null {
  const text = tidy(written);
  if (ANY_TIME.test(text)) return [null, null];
  if (MORNING.test(text)) return [null, NOON_S];
  if (AFTERNOON.test(text)) return [NOON_S, null];
  const halves = text.replace(DATE, '').replace(OPENING, '').split(BETWEEN);
  if (halves.length === 2 && !CLOSING.test(text)) {
    const [fromS, toS] = halves.map((half) => parseTime(half.replace(DATE, '')));
    if (fromS !== null && toS !== null) return asMeant(halves[0], halves[1], [fromS, toS]);
    const isOpenEnded = (fromS ?? toS) !== null && halves.includes('');
    return isOpenEnded ? [fromS, toS] : null;
  }
  const edge = [OPENING, CLOSING].find((pattern) => pattern.test(text));
  const timeS = edge ? parseTime(text.replace(edge, '')) : null;
  if (timeS === null) return null;
  return edge === OPENING ? [timeS, null] : [null, timeS];
}

/** "9-5" ends in the afternoon, and "1-3pm" starts in it. Null for "2-4", which could be either. */
export function asMeant(from: string, to: string, window: Window): Window | null {
  const [fromS, toS] = window;
  if (fromS === null || toS === null) return window;
  const isBare = (text: string): boolean => /^[1-9]\d?([:.]\d\d)?$/.test(text);
  const isMorning = (timeS: number): boolean => timeS < NOON_S + 3600;
  if (
    isBare(to) &&
    isMorning(toS) &&
    toS < fromS &&
    toS + NOON_S > fromS &&
    (isMorning(fromS) || /p/i.test(from))
  )
    return [fromS, Math.min(toS + NOON_S, DAY_S)];
  if (isBare(from) && /p/i.test(to) && fromS + NOON_S < toS) return [fromS + NOON_S, toS];
  return /^[1-4]$/.test(from) && /^[2-7]$/.test(to) ? null : window;
}
