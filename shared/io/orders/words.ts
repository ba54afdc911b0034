import type { Order } from '../../model/order-schema';
import { plainWords } from './quantities';

const DELIVERY =
  /^(d|deliver(y|ies)?|drop(off)?|(aus|an)?lieferung|zustellung|livraison|entrega|consegna|(af)?levering|bezorging|dostawa|leverans)$/;
const COLLECTION =
  /^(c|p|collect(ion)?|pickup|return|abholung|enlevement|collecte|ramasse|recogida|recolha|ritiro|ophalen|afhaling|odbior|(upp)?hamtning|(af)?hent(n)?ing|retoure?)$/;
const PRIORITIES: [RegExp, Order['priority']][] = [
  [
    /^(p?1|h|high|urgente?|critical|yes|y|true|hoch|dringend|ja|haute?|oui|alta|si|hoog|wysoki|tak|hog|hoy|hoj)$/,
    'high',
  ],
  [
    /^(p?2|m|medium|normale?|standard|no|n|false|mittel|nein|moyenne|non|media|normaal|nee|normalny|sredni|nie|nej)$/,
    'normal',
  ],
  [/^(p?3|l|low|niedrig|basse?|baja|baixa|bassa|laag|niski|lag|lav)$/, 'low'],
];
const TOTAL =
  /^((grand|sub|sous) ?)?(tota(l|ls|le|les|al|ux|lt)|sum|sums|(zwischen|gesamt|end)?summe|(ins)?gesamt(ergebnis)?|ergebnis|somme|somma|summ?a|razem|ogolem|lacznie|celkem|i alt|yhteensa)\b/;
const NOTHING = /^(-+|[–—?]|n\/?a|n\.a\.|null|none|nil|nan|\\N|tbc|tbd|unknown|k\. ?a\.)$/i;

const keyOf = (text: string): string => plainWords(text.slice(0, 40), true).join('');

/** Null for a word that is neither. */
export function isCollection(text: string): boolean | null {
  return COLLECTION.test(keyOf(text)) || (DELIVERY.test(keyOf(text)) ? false : null);
}

export function priorityOf(text: string): Order['priority'] | null {
  const key = keyOf(text);
  return PRIORITIES.find(([pattern]) => pattern.test(key))?.[1] ?? null;
}

/** What follows a word such as "Total", or null if the text does not start with one. */
export function afterTotal(text: string): string | null {
  const words = plainWords(text.slice(0, 40), true).join(' ');
  return TOTAL.test(words) ? words.replace(TOTAL, '') : null;
}

/** What people and programs write for "no value". */
export function isNothing(text: string): boolean {
  return text === '' || (text.length < 9 && NOTHING.test(text));
}
