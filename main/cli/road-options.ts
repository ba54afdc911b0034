import { SPEED_FACTORS } from '../../shared/model/settings-schema';
import type { Settings } from '../../shared/model/settings-schema';
import {
  DRIVING_SIDES,
  KERBSIDE_POLICIES,
  U_TURN_POLICIES,
  USUAL_RULES,
} from '../../shared/roads/vehicle';
import { AREA_OPTION } from './map-source';
import type { ArgumentsOf } from './options/arguments';
import { defaulted, group, optional } from './options/option';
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
