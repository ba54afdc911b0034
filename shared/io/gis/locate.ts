import { UserError } from '../../base/user-error';
import { WGS_84 } from '../../geometry/projection';
import type { Position, Projection } from '../../geometry/projection';
import type { Feature, RawLayer } from '../../streets/layers/layer';
import { projectionOf } from './crs/crs';

/** The user can answer this one, by naming the coordinate system. */
export class UnknownSystem extends UserError {}

export const CRS_HINT =
  'Give it with --crs, such as --crs EPSG:27700 for the British National Grid.';

interface Located {
  features: Feature[];
  projection: Projection;
  warnings: string[];
}

/** Converts to WGS 84. What the file says comes first, and `given` is for when that is missing or does not fit. */
export async function locate(
  fileName: string,
  { features, system }: RawLayer,
  given: string | null,
): Promise<Located> {
  const chosen = given === null ? null : await projectionOf(given);
  const stated = system === null ? null : await projectionOf(system).catch(orNothing);
  const isInDegrees = typeof converted(features, WGS_84) !== 'string';
  const candidates = [stated, chosen].filter((own) => own !== null);
  // Numbers this small are degrees whatever is claimed: no town lies within metres of a grid's origin.
  const fitting = isInDegrees
    ? [...candidates.filter((own) => own.isInDegrees), WGS_84]
    : candidates;

  let misfit = '';
  for (const projection of fitting) {
    const result = converted(features, projection);
    if (typeof result === 'string') {
      misfit = `${result} is not a position in ${projection.name}`;
      continue;
    }
    const isOverruled = candidates.some(({ name }) => name !== projection.name);
    const warnings = isOverruled ? [`The positions were read as ${projection.name}.`] : [];
    return { features: result, projection, warnings: [...projection.warnings, ...warnings] };
  }
  const example = features.flatMap(({ lines, points }) => lines.at(0) ?? points).at(0);
  const unsaid =
    system === null ? 'does not say which grid they are in' : 'names a grid that is not known';
  const cause =
    misfit || `positions such as ${example?.join(', ')} are not degrees, and the file ${unsaid}`;
  throw new UnknownSystem(`${fileName}: ${cause}. Which coordinate system does it use?`);
}

function orNothing(error: unknown): null {
  if (error instanceof UserError) return null;
  throw error;
}

/** Text names the first position that does not convert. */
function converted(features: Feature[], projection: Projection): Feature[] | string {
  const result: Feature[] = [];
  for (const feature of features) {
    const lists: Position[][] = [];
    for (const positions of [feature.points, ...feature.lines]) {
      const list: Position[] = [];
      for (const position of positions) {
        const place = projection.toLonLat(position);
        if (!place) return `feature ${result.length + 1}: ${position.join(', ')}`;
        list.push(place);
      }
      lists.push(list);
    }
    const [points, ...lines] = lists;
    result.push({ ...feature, points, lines: lines.filter((line) => line.length > 1) });
  }
  return result;
}
