export type DecimalMark = '.' | ',';

/** Three digits after a single mark could be a fraction or thousands. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** No number is longer, and the patterns below must not be run over a whole essay. */
const MAX_LENGTH = 60;

function tidy(text: string): string {
  if (text.length > MAX_LENGTH) return '';
  return text
    .normalize('NFKC')
    .replace(/[\s'’]/g, '')
    .replace(/^[−–]/, '-');
}

function otherMark(mark: string): DecimalMark {
  return mark === ',' ? '.' : ',';
}

export function isAmbiguous(text: string): boolean {
  return AMBIGUOUS.test(tidy(text));
}

/** The decimal mark that these numbers give away, if they do. */
export function decimalMarkOf(texts: string[]): DecimalMark | null {
  for (const written of texts) {
    const text = tidy(written);
    const marks = text.match(/[.,]/g) ?? [];
    if (marks.length === 0 || AMBIGUOUS.test(text) || !/^[-+]?[\d.,]+$/.test(text)) continue;
    const last = marks[marks.length - 1] === ',' ? ',' : '.';
    const isRepeated = marks.length > 1 && marks[0] === last;
    // A mark that comes twice is for thousands, so the decimal mark is the other.
    return isRepeated ? otherMark(last) : last;
  }
  return null;
}

/** Null for text that is not a number with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number | null {
  const tidied = tidy(text);
  const swapped = mark === '.' ? tidied : tidied.replace(/[.,]/g, otherMark);
  const isNumber = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+|(?=\.\d))(\.\d*)?(e[-+]?\d{1,2})?$/i.test(
    swapped,
  );
  return isNumber ? Number(swapped.replaceAll(',', '')) : null;
}
