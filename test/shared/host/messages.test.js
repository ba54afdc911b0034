import { expect, test, vi } from 'vitest';
import { isFromChild, isToChild } from '../../../shared/host/child-messages';
import { withCheckedReplies } from '../../../shared/host/replies';
import { fileStem } from '../../../shared/io/text/file-stem';

const solution = {
  cost: 9,
  skipCost: 0,
  routes: [{ vehicleType: 0, modes: [1, 0] }],
  unserved: [],
};
const withModes = (modes) => ({ ...solution, routes: [{ vehicleType: 0, modes }] });

test('a child is believed only when its message is whole', () => {
  const wrong = [
    ...[null, 'done', { kind: 'constructor' }, { kind: 'done' }, { kind: 'stop' }],
    ...[[-1], [0.5], ['1'], null].map((modes) => ({ kind: 'done', solution: withModes(modes) })),
    { kind: 'report', report: { solution } },
    { kind: 'population', population: { members: [] } },
    { kind: 'failed', message: {} },
  ];
  const right = { kind: 'done', solution };
  expect([...wrong, right].filter(isFromChild)).toEqual([right]);
});

test('a child takes only whole orders', () => {
  const meeting = (reports) => ({ kind: 'meeting', meeting: { reports, place: 0 } });
  const right = [{ kind: 'stop' }, meeting([{ solution, progress: 0.5 }])];
  const wrong = [undefined, { kind: 'solve', problem: {}, settings: {} }, meeting([{}])];
  expect([...wrong, ...right].filter(isToChild)).toEqual(right);
});

test('the window takes a wrong reply as a failure, and passes over wrong progress', async () => {
  const host = withCheckedReplies({
    async solve(_id, _request, onProgress) {
      for (const best of [withModes(['a']), solution]) onProgress({ best });
      return { ok: true, value: { solution } };
    },
    listBackups: async () => ({ ok: true, value: [{ projectId: '..', name: '', savedAt: 1 }] }),
    readBackup: async () => undefined,
  });
  const onProgress = vi.fn();
  const outcomes = [host.solve('a', null, onProgress), host.listBackups(), host.readBackup('a', 1)];
  expect(await Promise.all(outcomes)).toEqual(
    Array(3).fill({ ok: false, message: expect.stringContaining('reply is not valid') }),
  );
  expect(onProgress.mock.calls).toEqual([[{ best: solution }]]);
});

test.each([
  ['<img src=x onerror=alert(1)>', 'img src=x onerror=alert(1)'],
  ["=cmd|' /C calc'!A0", "cmd ' C calc'!A0"],
  ['../..\\Tŷ Du: 3/4.', 'Tŷ Du 3 4'],
  ['--force\n\u202Efdp.exe', 'force fdp.exe'],
  ['nul.old', 'nul_.old'],
  ['Conwy', 'Conwy'],
  ['🚚'.repeat(80), '🚚'.repeat(37)],
])('%j makes a harmless file name', (title, stem) => {
  expect(fileStem(title)).toBe(stem);
});
