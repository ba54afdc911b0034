import { newId } from '../../shared/base/ids';
import { UserError } from '../../shared/base/user-error';
import { lonLatOf, parseLatLon } from '../../shared/geometry/geo';
import { SPEED_FACTORS } from '../../shared/model/settings-schema';
import type { Settings } from '../../shared/model/settings-schema';
import { JOIN_M, joinedAt } from '../../shared/roads/edits/draw-roads';
import type { TurningPlace } from '../../shared/roads/edits/road-edits';
import { junctionLabel } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import {
  DRIVING_SIDES,
  KERBSIDE_POLICIES,
  U_TURN_POLICIES,
  USUAL_RULES,
} from '../../shared/roads/vehicle';
import { AREA_OPTION } from './map-source';
import type { ArgumentsOf } from './options/arguments';
import { defaulted, group, optional, repeated } from './options/option';
import { UsageError } from './options/usage-error';
import { between, oneOf } from './options/value-types';

export const ROAD_OPTIONS = group('Roads', {
  ...AREA_OPTION,
  'driving-side': optional({
    placeholder: 'SIDE',
    type: oneOf(DRIVING_SIDES),
    help: 'The side that traffic keeps to.',
    byDefault: 'as the map shows',
  }),
  'u-turns': defaulted({
    placeholder: 'RULE',
    type: oneOf(U_TURN_POLICIES),
    help: 'Whether vehicles turn round.',
    byDefault: USUAL_RULES.uTurns,
  }),
  'turning-place': repeated({
    placeholder: 'LAT,LON',
    type: { expected: 'LAT,LON in degrees', parse: parseLatLon },
    help: 'A spot on a road where vehicles may turn round, whatever the rule.',
  }),
  'speed-factor': defaulted({
    placeholder: 'N',
    type: between(SPEED_FACTORS.least, SPEED_FACTORS.most),
    help: `Multiplies every speed, by ${SPEED_FACTORS.least} to ${SPEED_FACTORS.most}.`,
    byDefault: USUAL_RULES.speedFactor,
  }),
  kerbside: defaulted({
    placeholder: 'WHERE',
    type: oneOf(KERBSIDE_POLICIES),
    help: "Where a vehicle must stop on the door's side.",
    byDefault: 'never',
  }),
});

export function withRoadOptions(
  usual: Settings,
  given: ArgumentsOf<typeof ROAD_OPTIONS>,
): Settings {
  return {
    ...usual,
    drivingSide: given.get('driving-side'),
    uTurns: given.get('u-turns'),
    speedFactor: given.get('speed-factor'),
    kerbside: given.get('kerbside'),
  };
}

export function turningPlacesOf(
  given: ArgumentsOf<typeof ROAD_OPTIONS>,
  map: RoadMap | null,
): TurningPlace[] {
  return given.get('turning-place').map((place) => {
    if (!map) throw new UsageError('--turning-place needs a map.');
    const joined = joinedAt(map, lonLatOf(place));
    if (!joined)
      throw new UserError(
        `--turning-place ${place.lat},${place.lon} is more than ${JOIN_M} m from any road of the map.`,
      );
    return { id: newId(), name: junctionLabel(joined.map, joined.junction), at: joined.at };
  });
}
