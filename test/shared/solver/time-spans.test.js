import { expect, test } from 'vitest';
import { TimeSpans } from '../../../shared/solver/evaluation/time-spans';
import { NO_LIMIT } from '../../../shared/solver/model/problem';

/** Two visits and a depot, all 10 apart. Service takes 5, and the shift runs from 0 to 100. */
function roundTrip(earliest, latest, maxDuration = NO_LIMIT) {
  const timing = {
    travel: Int32Array.of(0, 10, 10, 10, 0, 10, 10, 10, 0),
    service: [5, 5, 0],
    earliest: [...earliest, 0],
    latest: [...latest, NO_LIMIT],
  };
  const vehicleTypes = [{ startMode: 2, endMode: 2, shiftStart: 0, shiftEnd: 100, maxDuration }];
  const spans = new TimeSpans({ modeCount: 3, vehicleTypes }, timing, 1);
  const [slot, shift] = [spans.firstFreeSlot, spans.shiftSlot(0)];
  spans.join(slot, shift, 2, 0, 0);
  spans.join(slot, slot, 0, 1, 1);
  spans.join(slot, slot, 1, 2, shift);
  return { waiting: spans.waiting(slot), excess: spans.excess(slot, 0) };
}

test('a vehicle sets out late rather than wait', () => {
  // Leaving at 25 reaches the second visit just as it opens at 50.
  expect(roundTrip([0, 50], [90, 90])).toEqual({ waiting: 0, excess: 0 });
});

test('waiting remains where an earlier window forbids setting out later', () => {
  // The first visit starts by 20, so the second is reached by 20 + 5 + 10 = 35, and opens at 50.
  expect(roundTrip([0, 50], [20, 90])).toEqual({ waiting: 15, excess: 0 });
});

test('lateness is counted once', () => {
  // The first visit is 10 - 4 = 6 late. From 4, the second is reached at 19, inside its window.
  expect(roundTrip([0, 0], [4, 20])).toEqual({ waiting: 0, excess: 6 });
});

test('waiting counts towards the maximum duration', () => {
  // 30 of travel, 10 of service and 15 of waiting make 55.
  expect(roundTrip([0, 50], [20, 90], 48)).toEqual({ waiting: 15, excess: 7 });
});

test('the drive home must end within the shift', () => {
  // 95 + 5 + 10 = 110.
  expect(roundTrip([0, 95], [90, 99]).excess).toBe(10);
});
