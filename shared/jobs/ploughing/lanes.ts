import { groupBy } from '../../base/collections';
import { oncePerRecord } from '../../base/memo';
import type { PassSide } from '../../model/job';
import type { Plan } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import type { Street } from '../../model/street-schema';
import type { Lanes } from '../../roads/road-map';

/**
 * A pass for each lane. With nothing known, a road has one in each direction that it may be driven.
 * A lane that belongs to neither, as on a single track or down the middle, is ploughed either way.
 */
export function lanePasses(street: Street, isTwoWay: boolean, mapped: Lanes = {}): PassSide[] {
  // The map's split still holds if it agrees with the street's own total.
  const lanes = (street.lanes ?? mapped.all) === mapped.all ? mapped : { all: street.lanes };
  if (!isTwoWay) return passes('both', lanes.all ?? lanes.forward ?? lanes.backward ?? 1);
  const { all } = lanes;
  const opposite = (known?: number): number => {
    if (all === undefined) return 1;
    return known === undefined ? Math.floor(all / 2) : Math.max(all - known, 1);
  };
  const forward = lanes.forward ?? opposite(lanes.backward);
  const backward = lanes.backward ?? opposite(lanes.forward);
  return [
    ...passes('forward', forward),
    ...passes('backward', backward),
    ...passes('both', Math.max((all ?? 0) - forward - backward, 0)),
  ];
}

function passes(side: PassSide, count: number): PassSide[] {
  return Array.from({ length: count }, () => side);
}

/** By the id of each pass where several go the same way: which of them it is by the clock, from 1, whichever ploughs make them. */
export const passNumbersOf = oncePerRecord(({ routes }: Plan): Map<string, number> => {
  const alike = groupBy(routes.flatMap(workOf), ({ ref, side, lat, lon }) =>
    [ref, side, lat, lon].join(),
  );
  return new Map(
    [...alike.values()]
      .filter(({ length }) => length > 1)
      .flatMap((own) =>
        own.toSorted((a, b) => a.startS - b.startS).map(({ id }, at) => [id, at + 1]),
      ),
  );
});
