import { parseClock } from '../../../shared/base/units';

/** How the text after an option becomes a value. */
export interface ValueType<Value> {
  /** Completes "--name must be". */
  expected: string;
  /** A sentence for the help, where a placeholder cannot show what is allowed. */
  allowed?: string;
  /** Null for text that is not what is expected. */
  parse(text: string): Value | null;
}

export const TEXT: ValueType<string> = { expected: 'text', parse: (text) => text };

export function positive(most: number): ValueType<number> {
  return {
    expected: `a number above 0 and up to ${most}`,
    parse: (text) => (Number(text) > 0 && Number(text) <= most ? Number(text) : null),
  };
}

export function between(least: number, most: number): ValueType<number> {
  return {
    expected: `a number from ${least} to ${most}`,
    parse: (text) =>
      text.trim() !== '' && Number(text) >= least && Number(text) <= most ? Number(text) : null,
  };
}

export function whole(least: number, most: number): ValueType<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: (text) => (/^-?\d+$/.test(text) ? between(least, most).parse(text) : null),
  };
}

export function oneOf<Name extends string>(choices: readonly Name[]): ValueType<Name> {
  return {
    expected: `one of ${choices.join(', ')}`,
    allowed: `One of ${choices.join(', ')}.`,
    parse: (text) => choices.find((choice) => choice === text) ?? null,
  };
}

/** Any of the choices, with commas between. */
export function listOf<Name extends string>(choices: readonly Name[]): ValueType<Name[]> {
  return {
    expected: `a list from ${choices.join(',')}`,
    allowed: `Any of ${choices.join(', ')}.`,
    parse(text) {
      const chosen = text.split(',').map((word) => oneOf(choices).parse(word.trim()));
      return chosen.every((choice) => choice !== null) ? chosen : null;
    },
  };
}

export const TIME_SPAN: ValueType<{ fromS: number; toS: number }> = {
  expected: 'two times, such as 07:00-17:00',
  parse(text) {
    const times = text.split(/[-–]/).map(parseClock);
    const [fromS, toS] = times;
    return times.length !== 2 || fromS === null || toS === null ? null : { fromS, toS };
  },
};
