import { textFile } from './plan-export';
import type { PlanWriter } from './plan-export';
import { featuresOf } from './plan-features';
import { PART_COLUMN } from '../gis/plan-parts';

/** RFC 7946, with a feature on each line. */
export const writeGeoJson: PlanWriter = (subject) => {
  const features = featuresOf(subject).map(({ part, name, route, shape, values }) =>
    JSON.stringify({
      type: 'Feature',
      properties: {
        [PART_COLUMN]: part,
        Name: name,
        ...Object.fromEntries(values),
        ...(part === 'route' && route && { stroke: subject.colourOf(route) }),
      },
      geometry:
        'point' in shape
          ? { type: 'Point', coordinates: shape.point }
          : { type: 'LineString', coordinates: shape.line },
    }),
  );
  const { name, map } = subject.project;
  const description = subject.cautions.join(' ') || undefined;
  const head = JSON.stringify({
    type: 'FeatureCollection',
    name,
    description,
    attribution: map?.credit,
  });
  // The head's closing brace comes off, to make way for the features.
  return textFile('geojson', `${head.slice(0, -1)},"features":[\n${features.join(',\n')}\n]}\n`);
};
