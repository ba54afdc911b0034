import { afterAll, expect, test } from 'vitest';
import { sampleMapXml, sampleOrdersCsv } from '../../../assets/sample-town/files';
import { Arguments } from '../../../main/cli/options/arguments';
import { planInput, PROJECT_OPTIONS } from '../../../main/cli/plan-options';
import { scratchFolder } from '../../support/programs.js';

const file = scratchFolder(afterAll);
const STREETS = ['--map', file('town.osm', sampleMapXml()), '--roads', 'Residential'];
const ORDERS = ['--orders', file('today.csv', sampleOrdersCsv())];

async function projectOf(work, line) {
  const words = [...work, '--depot', '51,-3', ...line.split(' ')];
  return (await planInput(new Arguments(words, PROJECT_OPTIONS))).project;
}

test('deliveries take a volume and skills', async () => {
  expect(await projectOf(ORDERS, '--volume 8 --skills crane')).toMatchObject({
    name: 'today',
    vehicleTypes: [{ capacity: [1200, 8], skills: ['crane'], reloadS: null }],
  });
});

test('gritting takes a rate, deadlines and salt stores', async () => {
  const line = '--service gritting --rate 10 --deadlines 3,5 --salt-store 51,-3.1,08:00-16:00';
  expect(await projectOf(STREETS, line)).toMatchObject({
    depots: [{ name: 'Depot' }, { name: 'Salt store', hours: [{ fromS: 28_800, toS: 57_600 }] }],
    jobSettings: { spreadRateGm2: 10, deadlinesS: [10_800, 18_000, null] },
  });
});

test.each([
  ['--rate 20', null],
  ['--salt-store 51,-3.1', 900],
  ['--salt-store 51,-3.1 --reload 0', 0],
])('with %s, a gritter refills in %s s', async (line, reloadS) => {
  const { vehicleTypes } = await projectOf(STREETS, `--service gritting ${line}`);
  expect(vehicleTypes).toMatchObject([{ reloadS }]);
});

test('refuse takes tips, days and bins', async () => {
  const line = '--service refuse --tip 51,-3.1 --tip 51,-3.2 --days 4';
  const project = await projectOf([...STREETS, ...ORDERS], line);
  expect(project).toMatchObject({
    name: 'town',
    tips: [{ name: 'Tip 1' }, { name: 'Tip 2' }],
    jobSettings: { collectionDays: 4 },
  });
  expect(project.orders).toHaveLength(54);
});

test('a turning place must be on a road', async () => {
  const [[lon, lat]] = (await projectOf(STREETS, '--service gritting')).streets[0].line;
  const marking = (place) => projectOf(STREETS, `--service gritting --turning-place ${place}`);
  const [place] = (await marking(`${lat},${lon}`)).roadEdits.turningPlaces;
  expect(place.at).toEqual([lon, lat]);
  await expect(marking('10,10')).rejects.toThrow('--turning-place 10,10 is more than 20 m from');
});

test('sweeping takes its hopper, tank, rates and frequencies, and ploughing its deadlines', async () => {
  const line =
    '--capacity 3000 --tank 900 --water 45 --sweepings 80 --working-days 6 --tip 51,-3.1';
  const swept = await projectOf(
    STREETS,
    `--service sweeping ${line} --frequency weekly --main-frequency daily`,
  );
  expect([swept.vehicleTypes[0].capacity, swept.tips.length]).toEqual([[3000, null, 900], 1]);
  expect(swept.jobSettings).toMatchObject({
    ...{ waterLPerKm: 45, sweepingsKgPerKm: 80, workingDays: 6 },
    ...{ mainFrequency: 'daily', otherFrequency: 'weekly' },
  });
  const ploughed = await projectOf(STREETS, '--service ploughing --deadlines 2');
  expect(ploughed.jobSettings.deadlinesS).toEqual([7200, null, null]);
});
