import { checkCount } from '../../base/limits';
import { UserError } from '../../base/user-error';
import type { Position } from '../../geometry/projection';
import type { Feature, LayerReader } from '../../streets/layers/layer';
import { childText, descendants, readElements } from '../text/xml-tree';
import type { XmlElement } from '../text/xml-tree';

const COLUMNS = { name: 'Name', desc: 'Description', cmt: 'Comment', type: 'Type' };

export const readGpx: LayerReader = (bytes) => {
  const features: Feature[] = [];
  readElements(bytes, 'gpx', ['wpt', 'rte', 'trk'], (element) => {
    const isPoint = element.name === 'wpt';
    const parts = element.name === 'rte' ? [element] : descendants(element, 'trkseg');
    const extensions = element.children.find(({ name }) => name === 'extensions')?.children ?? [];
    const values = [
      ...Object.entries(COLUMNS).map(([tag, column]) => [column, childText(element, tag)] as const),
      ...extensions.map(({ name, text }) => [name, text.trim()] as const),
    ];
    checkCount('features', features.length + 1);
    features.push({
      points: isPoint ? [positionOf(element)] : [],
      lines: parts.map((part) => descendants(part, 'trkpt', 'rtept').map(positionOf)),
      values: new Map(values.filter(([, text]) => text !== '')),
    });
  });
  return { features, system: 'EPSG:4326', warnings: [] };
};

function positionOf({ attributes, line }: XmlElement): Position {
  const [lon, lat] = [attributes.lon, attributes.lat].map((text) => Number(text?.trim() || NaN));
  if (!Number.isFinite(lon + lat))
    throw new UserError(`line ${line}: a point has no valid lat and lon.`);
  return [lon, lat];
}
