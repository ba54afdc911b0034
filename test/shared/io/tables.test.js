import { describe, expect, test } from 'vitest';
import { readOrderFile } from '../../../shared/io/orders/read-orders';
import { decodeText } from '../../../shared/io/text/text';
import { bytes } from '../../support/instances.js';
import { zipOf } from '../../support/workbooks.js';

const read = (text, options) =>
  readOrderFile('a.csv', bytes(`${text}\n`), { home: null, swaps: false, ...options });
const first = async (text, options) => (await read(text, options)).orders[0];
const at = (hours, minutes = 0) => (hours === null ? null : 3600 * hours + 60 * minutes);

test.each([
  'Job No.;Client Name;Delivery Address;Post Code;GPS Lat;GPS Long;Gross weight in kg;Unloading time (mins);Not before;Not after',
  'orderId;customerName;address_line_1;ZIP Code;stop_lat;stop_lng;weightKg;SERVICEMINS;twStart;twEnd',
  'Auftrags-Nr.;Kunde;Straße;PLZ;Breite;Länge;Gewicht in kg;Standzeit [Min.];von;bis',
  'BESTELLNUMMER;EMPFAENGER;STRASSE;POSTLEITZAHL;BREITENGRAD;LAENGENGRAD;GEWICHT;DAUER;FRUEHESTENS;SPAETESTENS',
  'N° de commande;Raison sociale;Adresse de livraison;Code postal;Latitude;Longitude;Poids total (kg);Durée (mn);De;À',
  'Nº pedido;Cliente;Dirección;C.P.;Latitud;Longitud;Peso (kg);Tiempo de servicio;Desde;Hasta',
  'Numero ordine;Ragione sociale;Indirizzo;CAP;Latitudine;Longitudine;Peso lordo;Durata (minuti);Dalle;Alle',
  'Ordernummer;Klant;Adres;Postcode;Breedtegraad;Lengtegraad;Gewicht;Stoptijd;Van;Tot',
  'Nr zamówienia;Klient;Ulica;Kod pocztowy;Szerokość geograficzna;Długość geograficzna;Waga [kg];Czas obsługi;Od;Do',
  'Ordernr;Kund;Adress;Postnr;Latitud;Longitud;Vikt;Servicetid;Från;Till',
  'Ordrenr.;Navn;Adresse;Postnummer;Breddegrad;Længdegrad;Vægt;Stoptid;Fra;Til',
  'Tilaus;Asiakas;Osoite;Postinumero;Y_COORD;X_COORD;Paino;Kesto;Alkaen;Asti',
])('understands the headings %s', async (headings) => {
  const { orders, warnings } = await read(
    `${headings}\n007;Deli;Markt 1;01067;50,7753;6,0839;1.200,5;5;9:00;12:00`,
  );
  expect(warnings).toEqual([]);
  expect(orders).toMatchObject([
    {
      ...{ ref: '007', name: 'Deli', address: 'Markt 1', postcode: '01067', load: [1200.5] },
      ...{
        location: { lat: 50.7753, lon: 6.0839 },
        serviceS: 300,
        windows: [{ fromS: at(9), toS: at(12) }],
      },
    },
  ]);
});

test.each([
  ['Straße;Nr.;PLZ;Ort\nMarkt;12a;52062;Aachen', 'Markt 12a, Aachen'],
  ['Id;N°;Rue;Ville\n1;12;rue Haute;Metz', '12 rue Haute, Metz'],
  ['No;Address 1;Address 2;Town\n1;Unit 4;Mill Lane;Usk', 'Unit 4, Mill Lane, Usk'],
])('joins an address from the columns of %j', async (text, address) => {
  expect((await first(text)).address).toBe(address);
});

test('a heading with another meaning is left unused, and listed', async () => {
  const rows = [1, 2, 3].map((n) => `Mill Lane;Next day;Van ${n};High Street;12${n};40;Grit bin`);
  const { orders, warnings } = await read(
    ['Address;Service;Van;From;Länge;Breite;Type', ...rows].join('\n'),
  );
  expect(orders[0]).toMatchObject({
    location: null,
    serviceS: null,
    windows: [],
    present: { route: 'Van 1' },
  });
  expect(warnings).toContain(
    'Not used for planning: "Service", "From", "Länge", "Breite", "Type".',
  );
});

describe('times', () => {
  test.each([
    ...['9:30', '0930', '930', '9.30', '9,30', '9h30', '9 h 30', '9u30', '9:30 Uhr', 'kl. 9.30'],
    ...['9:30am', '9:30 A.M.', '09:30:00.000', '0.395833333', '0,395833333', '46014.39583'],
    ...['23/12/2026 09:30', '12/23/26 9:30 AM', '23.12.2026 09:30', '2026-12-23T09:30:00+01:00'],
  ])('%s is half past nine', async (time) => {
    expect((await first(`Address;From\nMill Lane;${time}`)).windows[0].fromS).toBe(at(9, 30));
  });

  test.each([
    ...['9-12', '09:00 – 12:00', '0900-1200', '9am to noon', '9-12 Uhr', 'de 9h à 12h'].map(
      (text) => [text, 9, 12],
    ),
    ['between 9 and 12', 9, 12],
    ['9-5', 9, 17],
    ['1-3pm', 13, 15],
    ['11-1pm', 11, 13],
    ['22:00-06:00', 22, 6],
    ['10:00-02:00', 10, 2],
    ['before 10am', null, 10],
    ['ab 14 Uhr', 14, null],
    ['AM', null, 12],
    ['Any time', null, null],
  ])('the window %s', async (text, from, to) => {
    expect(await first(`Address;Time window\nMill Lane;${text}`)).toMatchObject({
      windows: from === null && to === null ? [] : [{ fromS: at(from), toS: at(to) }],
    });
  });

  test('9.3 and 9.5 are read as the other times show, and otherwise asked about', async () => {
    expect((await first('Address;From;To\nMill Lane;9.3;11.45')).windows[0].fromS).toBe(at(9, 30));
    expect((await first('Address;From;To\nMill Lane;9.5;11.75')).windows[0].toS).toBe(at(11, 45));
    await expect(read('Address;From\nMill Lane;9.5')).rejects.toThrow('"9.5" is not a time');
  });

  test.each(['2-4', '9-12, 14-17', '09-Dec'])('the window %s is asked about', async (text) => {
    await expect(read(`Address;Slot\nMill Lane;${text}`)).rejects.toThrow('is not one window');
  });

  test.each([
    '90',
    '90 Min.',
    '1,5 Std',
    '1:30',
    '01:30:00',
    '1h30',
    '1 h 30 min',
    'PT1H30M',
    '5400 s',
  ])('%s is a stop of an hour and a half', async (text) => {
    expect((await first(`Address;Service\nMill Lane;${text}`)).serviceS).toBe(5400);
  });
});

describe('numbers', () => {
  test.each(['1 200,5', '1\u202f200,5 kg', '1’200.5', '1,2005 t', '1200500g', '1.2005E+03'])(
    '%s is 1,200.5 kg',
    async (text) => {
      expect((await first(`Address;Weight\nMill Lane;${text}`)).load[0]).toBeCloseTo(1200.5);
    },
  );

  test('1,200 is asked about where nothing shows the decimal mark', async () => {
    const text = 'Address\tWeight\nMill Lane\t1,200';
    await expect(read(text)).rejects.toThrow(/"1,200" can be read in two ways. --decimal/);
    expect((await first(text, { decimalMark: ',' })).load[0]).toBe(1.2);
    expect((await first(`${text}\nLow Road\t3.5`)).load[0]).toBe(1200);
    expect((await read('Address;Weight\nMill Lane;1.200')).warnings[0]).toContain(
      'read as thousands',
    );
  });

  test('a dash or n/a is no value, and ="007" keeps its zeros', async () => {
    expect(await first('Ref,Address,Weight,From\n="007",Mill Lane,-,n/a')).toMatchObject({
      ...{ ref: '007', load: [], windows: [] },
    });
  });

  test('decimal commas are not taken for delimiters', async () => {
    const { orders } = await read(`Lat;Lon\n${'51,5;-2,9\n'.repeat(20)}`);
    expect(orders[19].location).toEqual({ lat: 51.5, lon: -2.9 });
  });
});

describe('rows that are no orders', () => {
  const HEADINGS = 'Ref,Customer,Address,Lat,Lon,Weight\n';
  const ROWS = 'A1,Total,Mill Lane,51.5,-3,500\nA2,Deli,Low Road,51.6,-3,700\n';

  test.each([
    ['a block of titles', `Orders\nAddress:,Depot Road\nDate,23/12/2026\n\n${HEADINGS}${ROWS}`],
    ['two rows of headings', `Ref,Customer,Address,Position,,Weight\n,,,Lat,Lon,\n${ROWS}`],
    ['a row of units', `${HEADINGS},,,-,deg,kg\n${ROWS}`],
    ['headings on each page', HEADINGS + ROWS.replace('A2', `${HEADINGS}A2`)],
    ['a total in German', `${HEADINGS}${ROWS},Gesamtsumme,,,,1200`],
    ['a total under Address', `${HEADINGS}${ROWS},,Total:,,,1200`],
    ['a total with no label', `${HEADINGS}${ROWS},,,,,1200`],
    ['a note at the foot', `${HEADINGS}${ROWS}\nPrinted on 23 December,,,,,`],
  ])('%s', async (_, text) => {
    const { orders } = await read(text);
    expect(orders.map(({ ref, load, location }) => [ref, load[0], location.lat])).toEqual([
      ['A1', 500, 51.5],
      ['A2', 700, 51.6],
    ]);
  });

  test('with no headings, the first row is not lost, and columns go by number', async () => {
    await expect(read(ROWS)).rejects.toThrow(/there are no headings.*--column/);
    const columns = [
      { heading: 'Column 4', field: 'lat' },
      { heading: 'Column 5', field: 'lon' },
    ];
    expect((await read(ROWS, { columns })).orders).toHaveLength(2);
  });
});

test('a total is known even where it adds up the postcodes', async () => {
  const { orders } = await read(
    'Ref,Name,PLZ,Kg\nA,Total,52070.0,1\nB,Deli,"52,066",2\nTotal,,104136,3',
  );
  expect(orders.map(({ postcode }) => postcode)).toEqual(['52070', '52066']);
});

test('quotation marks that were not doubled stay in the text', async () => {
  const { orders } = await read(
    'Name,Address\n"The Bell" Inn,A Road\n"Jo "Big" Deli",B Road\n12" Records,C Road',
  );
  expect(orders.map(({ name }) => name)).toEqual([
    '"The Bell" Inn',
    'Jo "Big" Deli',
    '12" Records',
  ]);
});

test('a date with midnight after it is no window', async () => {
  const order = await first(
    'Address,Start,End\nMill Lane,18/07/2016 12:00:00 AM,2016-08-01T00:00:00',
  );
  expect(order).toMatchObject({ windows: [] });
});

test('a zipped table is read', async () => {
  const { orders } = await readOrderFile('a.zip', zipOf({ 'in/a.CSV': 'Address\nMill Lane\n' }));
  expect(orders).toMatchObject([{ address: 'Mill Lane' }]);
});

test.each([
  [
    'Windows-1252',
    'Caf\xe9 M\xf8ller, Pe\xf1a, Cox\x92s, \xa35, 2 m\xb3',
    'Café Møller, Peña, Cox’s, £5, 2 m³',
  ],
  [
    'Windows-1252, in capitals',
    'C\x8cUR, STRA\xdfE, N\xb0 3, \xbd way',
    'CŒUR, STRAßE, N° 3, ½ way',
  ],
  ['Windows-1250', '\xa3\xf3d\x9f, ul. D\xb3uga, \x8cl\xb9ska', 'Łódź, ul. Długa, Śląska'],
  ['DOS', 'K\x94ln, M\x81hlenstra\xe1e', 'Köln, Mühlenstraße'],
  ['Mac Roman', 'K\x9aln, M\x9fhlenstra\xa7e, Caf\x8e', 'Köln, Mühlenstraße, Café'],
  ['Windows-1251', '\xf3\xeb. \xc2\xe8\xf2\xee\xf8\xe0', 'ул. Витоша'],
])('text in %s is told by its letters', (_, latin, text) => {
  expect(decodeText(Buffer.from(latin, 'latin1'))).toBe(text);
});
