import { groupBy } from '../../base/collections';
import type { LonLat } from '../../geometry/geo';
import { degrees, element, escaped, lines, tag, xmlDocument } from './markup';
import type { Markup } from './markup';
import { descriptionOf, textFile } from './plan-export';
import type { PlanWriter } from './plan-export';
import { featuresOf } from './plan-features';
import type { PlanFeature } from './plan-features';
import { PART_COLUMN } from '../gis/plan-parts';
import { planName } from '../../model/plan-name';

const NO_ROUTE_COLOUR = '#777777';
const WIDTHS = { thin: 2, thick: 5 };

/** KML 2.2, with a folder for each route. */
export const writeKml: PlanWriter = (subject) => {
  const { project, colourOf } = subject;
  const description = descriptionOf(subject);
  const groups = [...groupBy(featuresOf(subject), ({ route }) => route)];
  const styles = groups.flatMap(([route], at) =>
    Object.entries(WIDTHS).map(([weight, width]) =>
      style(`${weight}-${at}`, route ? colourOf(route) : NO_ROUTE_COLOUR, width),
    ),
  );
  const folders = groups.map(([route, features], at) =>
    tag(
      'Folder',
      tag('name', route?.vehicle ?? 'Sites and unserved work'),
      lines(
        features.map((own) => placemark(own, `${own.part === 'street' ? 'thick' : 'thin'}-${at}`)),
      ),
    ),
  );
  const document = tag(
    'Document',
    tag('name', planName(project, subject.plan)),
    description !== '' && tag('description', escaped(description)),
    lines([...styles, ...folders]),
  );
  const root = element('kml', { xmlns: 'http://www.opengis.net/kml/2.2' }, document);
  return textFile('kml', xmlDocument(root));
};

function style(id: string, colour: string, width: number): Markup {
  // KML writes opacity, blue, green and red.
  const color = tag('color', colour.replace(/#(..)(..)(..)/, 'ff$3$2$1'));
  return element(
    'Style',
    { id },
    tag('IconStyle', color),
    tag('LineStyle', color, tag('width', String(width))),
    // The usual balloon would show the name and the data as HTML.
    tag('BalloonStyle', tag('text', '$[description]')),
  );
}

function placemark({ part, name, shape, values }: PlanFeature, styleId: string): Markup {
  // A description is HTML inside XML, so its text is escaped twice.
  const balloon = [name, ...values.map((pair) => pair.join(': '))].map(escaped).join('<br>');
  const data = [[PART_COLUMN, part] as const, ...values].map(([heading, value]) =>
    element('Data', { name: heading }, tag('value', String(value))),
  );
  return tag(
    'Placemark',
    tag('name', name),
    tag('description', balloon),
    tag('styleUrl', `#${styleId}`),
    tag('ExtendedData', data),
    'point' in shape
      ? tag('Point', coordinates([shape.point]))
      : tag('LineString', tag('tessellate', '1'), coordinates(shape.line)),
  );
}

function coordinates(points: LonLat[]): Markup {
  return tag('coordinates', points.map((point) => point.map(degrees).join()).join(' '));
}
