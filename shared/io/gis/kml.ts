import { checkCount } from '../../base/limits';
import { quoted, UserError } from '../../base/user-error';
import type { Position } from '../../geometry/projection';
import { emptyFeature } from '../../streets/layers/layer';
import type { Feature, LayerReader } from '../../streets/layers/layer';
import { childText, descendants, readElements } from '../text/xml-tree';
import type { XmlElement } from '../text/xml-tree';

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }),
);
const CHARACTERS_PER_POSITION = 20;
const LAST_CODE_POINT = 0x10ffff;

export const readKml: LayerReader = (bytes) => {
  const features: Feature[] = [];
  let hasLinks = false as boolean;
  readElements(bytes, 'kml', ['placemark', 'networklink'], (element, parents) => {
    checkCount('features', features.length);
    if (element.name === 'networklink') {
      // A KMZ may link to its own other files, which are read in their turn.
      hasLinks ||= descendants(element, 'href').some(({ text }) => text.includes('://'));
      return;
    }
    const folder = parents.findLast(({ name }) => name === 'folder');
    features.push(readPlacemark(element, folder));
  });
  if (hasLinks && features.length === 0)
    throw new UserError('it only links to data elsewhere. Export the data itself as KML.');
  const warnings = hasLinks ? ['It also links to data elsewhere, which was not read.'] : [];
  return { features, system: 'EPSG:4326', warnings };
};

function readPlacemark(placemark: XmlElement, folder: XmlElement | undefined): Feature {
  const feature = emptyFeature();
  const shapes = descendants(placemark, 'point', 'linestring', 'linearring', 'track', 'polygon');
  for (const shape of shapes) {
    if (shape.name === 'polygon') feature.isArea = true;
    else if (shape.name === 'point') feature.points.push(...positionsOf(shape).slice(0, 1));
    else feature.lines.push(positionsOf(shape));
  }

  const description = childText(placemark, 'description');
  const table = tableIn(description);
  const own: [string, string][] = [
    ['Name', childText(placemark, 'name')],
    ['Description', table.length > 0 ? '' : plainText(description)],
    ['Folder', folder ? childText(folder, 'name') : ''],
  ];
  const data = descendants(placemark, 'data', 'simpledata').map((item): [string, string] => [
    item.attributes.name ?? 'Data',
    item.name === 'data' ? childText(item, 'value') : item.text.trim(),
  ]);
  feature.values = new Map([...own.filter(([, text]) => text !== ''), ...table, ...data]);
  return feature;
}

function positionsOf(shape: XmlElement): Position[] {
  const text = childText(shape, 'coordinates');
  // Counted roughly, before they take up memory.
  checkCount('positions', text.length / CHARACTERS_PER_POSITION);
  const tuples =
    shape.name === 'track'
      ? descendants(shape, 'coord').map(({ text }) => text.trim().replace(/\s+/g, ','))
      : text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');
  return tuples.filter(Boolean).map((tuple) => {
    const numbers = tuple.split(',').map((text) => Number(text || NaN));
    if (numbers.length > 3 || !Number.isFinite(numbers[0] + numbers[1]))
      throw new UserError(`line ${shape.line}: ${quoted(tuple)} is not a position.`);
    return [numbers[0], numbers[1]];
  });
}

/** ArcGIS and MapInfo write a feature's columns into its description, as rows of two cells. */
function tableIn(html: string): [string, string][] {
  return html
    .split(/<tr\b[^<>]*>/i)
    .slice(1)
    .flatMap((row): [string, string][] => {
      const cells = row
        .split(/<\/tr/i)[0]
        .split(/<t[dh]\b[^<>]*>/i)
        .slice(1)
        .map(plainText);
      if (cells.length !== 2 || cells[0] === '') return [];
      return [[cells[0].replace(/:$/, ''), cells[1] === '<Null>' ? '' : cells[1]]];
    });
}

function plainText(html: string): string {
  return html
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(#x[\da-f]+|#\d+|[a-z]+);/gi, (whole, name: string) => {
      const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity;
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? whole);
    })
    .replace(/\s+/g, ' ')
    .trim();
}
