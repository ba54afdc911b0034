import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { distanceM } from '../../shared/geometry/geo';
import { locateOrders } from '../../shared/planning/network/locate-orders';
import { pointAt } from '../../shared/roads/lines';
import { ADDRESS_FIELDS } from '../../shared/roads/road-map';

const SHORTENED = [
  [/ Street\b/, ' St'],
  [/ Road\b/, ' Rd'],
  [/ Avenue\b/, ' Ave'],
  [/ Drive\b/, ' Dr'],
  [/ Lane\b/, ' Ln'],
  [/ Close\b/, ' Cl'],
  [/ Crescent\b/, ' Cres'],
  [/ Centre\b/, ' Ctr'],
  [/ Place\b/, ' Pl'],
  [/([Ss])traße/, '$1tr.'],
  [/([Pp])latz/, '$1l.'],
];

/** The orders of a town's addresses-only list, each with its true position. */
function addressList(town, dataFolder) {
  const [orders, answers] = ['', '.answers'].map((suffix) => {
    const text = readFileSync(
      join(dataFolder, `user-files/orders/${town}-60-addresses-only${suffix}.csv`),
      'utf8',
    );
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  });
  return orders.map((row, at) => ({
    ...{ address: row.Address, postcode: row.Postcode, name: row.Customer },
    truth: [Number(answers[at].Longitude), Number(answers[at].Latitude)],
  }));
}

/** Numbers from 0 to 1, the same for each seed. */
function seeded(seed) {
  let state = seed;
  return () => (state = (state * 48_271 + 11) % 2_147_483_647) / 2_147_483_647;
}

/** An address as a hurried person types it: always one wrong letter, and often shortened or rearranged. */
function mistyped(address, random) {
  const below = (count) => Math.floor(random() * count);
  let text = address;
  if (random() < 0.7) for (const [long, short] of SHORTENED) text = text.replace(long, short);
  if (random() < 0.5) text = text.normalize('NFD').replace(/\p{M}/gu, '').replace('ß', 'ss');
  if (random() < 0.3) text = text.replace(/^(\d\S*) (\D+)$|^(\D+) (\d\S*)$/, '$2$4 $1$3');
  const inLongWords = [...text.matchAll(/\p{L}{4,}/gu)].flatMap(({ 0: word, index }) =>
    [...word.slice(1)].map((_, at) => index + at),
  );
  const at = inLongWords[below(inLongWords.length)] ?? 0;
  const letter = String.fromCharCode(97 + below(26));
  const [one, next] = [text[at], text[at + 1]];
  text =
    text.slice(0, at) +
    [next, one + letter + next, letter + next, next + one][below(4)] +
    text.slice(at + 2);
  if (random() < 0.2) text = `Flat ${1 + below(9)}, ${text}`;
  return [text, text.toUpperCase(), text.toLowerCase()][below(3)];
}

/** Ways of trying a map's addresses. Each gives the shares that are placed within 75 m, and placed elsewhere. */
export function addressTrials(map, town, dataFolder, count) {
  const list = addressList(town, dataFolder);
  const random = seeded(1);
  const outcome = (orders, on = map) => {
    const placed = locateOrders(
      orders.map((own) => ({ ...own, location: null })),
      [],
      on,
    ).filter(({ location }) => location);
    const right = placed.filter(
      ({ location, truth }) => distanceM([location.lon, location.lat], truth) <= 75,
    ).length;
    return { right: right / orders.length, wrong: (placed.length - right) / orders.length };
  };
  const typed = (orders, changes) =>
    Array.from({ length: count }, (_, at) => orders[at % orders.length]).map((own) => ({
      ...own,
      name: '',
      address: mistyped(own.address, random),
      ...changes,
    }));

  const { texts, fields, points } = map.addresses;
  const width = ADDRESS_FIELDS.length;
  const houses = Array.from({ length: points.length / 2 }, (_, house) => {
    const [number, street, postcode] = Array.from(
      fields.subarray(house * width, (house + 1) * width),
      (text) => texts[text],
    );
    return {
      house,
      number,
      street,
      address: `${number} ${street}`,
      postcode,
      name: '',
      truth: pointAt(points, house),
    };
  }).filter(({ number, street }) => /^\d/.test(number) && street);
  const sample = Array.from({ length: count }, () => houses[Math.floor(random() * houses.length)]);
  const without = (isGone) => {
    const gone = new Set(houses.filter(isGone).map(({ house }) => house));
    const kept = (size) => (_, at) => !gone.has(Math.floor(at / size));
    return {
      ...map,
      addresses: { texts, fields: fields.filter(kept(width)), points: points.filter(kept(2)) },
    };
  };
  const sampled = new Set(sample.map(({ address }) => address));

  return {
    'the list': () => outcome(list),
    'the list, mistyped': () => outcome(typed(list)),
    'the list, mistyped, with no postcodes': () => outcome(typed(list, { postcode: '' })),
    'any mapped house, mistyped': () => outcome(typed(sample)),
    'houses taken off the map': () =>
      outcome(
        sample,
        without(({ address }) => sampled.has(address)),
      ),
  };
}
