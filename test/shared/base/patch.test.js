import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatch, patchBetween } from '../../../shared/base/patch';

const record = fc.record({ id: fc.constantFrom(...'abcdefg'), size: fc.nat(2) });
const anyData = fc.record(
  {
    name: fc.constantFrom('a', 'b', null),
    records: fc.oneof(fc.array(record), fc.uniqueArray(record, { selector: ({ id }) => id })),
    inOrder: fc
      .uniqueArray(record, { selector: ({ id }) => id })
      .map((own) => own.toSorted((a, b) => a.id.localeCompare(b.id))),
    inner: fc.option(
      fc.record({ numbers: fc.array(fc.nat(2)), flag: fc.boolean() }, { requiredKeys: [] }),
    ),
  },
  { requiredKeys: [] },
);

test('a patch takes any data to any other, also after it has been stored', () => {
  const holds = (before, after) => {
    const copy = structuredClone(before);
    const patch = JSON.parse(JSON.stringify(patchBetween(before, after)));
    expect(applyPatch(before, patch)).toEqual(after);
    expect(before).toEqual(copy);
  };
  fc.assert(fc.property(anyData, anyData, holds), { seed: 1, numRuns: 1000 });
});

test('a patch holds only the records that differ, and the rest stay the same objects', () => {
  const list = Array.from({ length: 1000 }, (_, at) => ({ id: String(at), size: 0 }));
  const after = {
    list: list
      .slice(1)
      .with(5, { id: '6', size: 1 })
      .with(6, { ...list[7] }),
  };
  const patch = patchBetween({ list }, after);
  expect(patch).toEqual([
    { path: ['list'], removed: ['0'], changed: [{ id: '6', size: 1 }], added: [] },
  ]);
  expect(applyPatch({ list }, patch).list[6]).toBe(list[7]);
});
