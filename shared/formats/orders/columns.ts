/** The headings that each field goes by, best first, in lower case without spaces or accents. */
const HEADINGS = {
  ref: 'orderref orderreference orderid ordernumber orderno order ref reference id',
  name: 'customer customername name client company site',
  address: 'address deliveryaddress streetaddress address1 addressline1 street',
  postcode: 'postcode postalcode zip zipcode',
  lat: 'latitude lat',
  lon: 'longitude lon lng long',
  weight: 'weight kg totalweight load demand',
  service: 'service servicetime serviceduration stoptime duration',
  from: 'from timefrom windowstart windowfrom earliest opens open start',
  to: 'to timeto windowend windowto latest closes close until end',
  notes: 'notes note instructions comments comment',
};

export type Field = keyof typeof HEADINGS;

/** Kilograms, or seconds, in each unit that a heading or a cell may name. */
export const UNIT_SIZES: Partial<Record<Field, Map<string, number>>> = {
  weight: unitSizes({
    'kg kgs kilos': 1,
    'g grams': 0.001,
    't tonne tonnes': 1000,
    'lb lbs': 0.45359237,
  }),
  service: unitSizes({ 'min mins minutes': 60, 's sec secs seconds': 1, 'h hr hrs hours': 3600 }),
};

export interface Column {
  index: number;
  heading: string;
  /** The unit that the heading names, in lower case. */
  unit: string | null;
}

export type Columns = Partial<Record<Field, Column>>;

export function recogniseColumns(headings: string[]): Columns {
  const columns: Columns = {};
  for (const field of Object.keys(HEADINGS) as Field[]) {
    const candidates = headings.map((heading, index) => ({
      index,
      heading,
      ...split(heading, field),
    }));
    for (const name of HEADINGS[field].split(' ')) {
      columns[field] ??= candidates.find((candidate) => candidate.name === name);
    }
  }
  return columns;
}

/** "Weight (kg)" and "weight_kg" are both the name "weight" with the unit "kg". */
function split(heading: string, field: Field): { name: string; unit: string | null } {
  const plain = heading.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const bracketed = /[([]\s*([^()[\]]*?)\s*[)\]]/.exec(plain);
  const name = plain.replace(bracketed?.[0] ?? '', '').replace(/[^a-z0-9]/g, '');
  if (bracketed) return { name, unit: bracketed[1] };
  const names = HEADINGS[field].split(' ');
  for (const unit of UNIT_SIZES[field]?.keys() ?? []) {
    const stem = name.slice(0, -unit.length);
    if (name.endsWith(unit) && names.includes(stem) && unit !== 's') return { name: stem, unit };
  }
  return { name, unit: null };
}

function unitSizes(sizes: Record<string, number>): Map<string, number> {
  return new Map(
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name) => [name, size] as const),
    ),
  );
}
