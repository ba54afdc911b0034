import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { dataFile, ROOT } from '../support/data-folder.js';

const DAY_KEYS = 'orders heldRows vehicleTypes vehicles offRoad locks';
const SETUP_KEYS = 'measures depots tips customers roadEdits settings jobSettings';
const ORDERS_PER_VAN = 30;
const STREETS_ACROSS = 250;

const picked = (from, keys) => Object.fromEntries(keys.split(' ').map((key) => [key, from[key]]));

/** Changes the JSON of a `.gaps` file, whatever its version, and gives the path of the result. */
function rewrite(path, folder, change) {
  const entries = unzipSync(readFileSync(path));
  const document = JSON.parse(strFromU8(entries['project.json']));
  change(document);
  entries['project.json'] = strToU8(JSON.stringify(document));
  const large = join(folder, 'large.gaps');
  writeFileSync(large, zipSync(entries, { level: 0 }));
  return large;
}

/** One day that `cli` plans on Aachen's roads, repeated under other dates and ids. */
export function writeYear(cli, folder, dayCount, orderCount) {
  const [orders, planned] = [join(folder, 'orders.csv'), join(folder, 'day.gaps')];
  const rows = readFileSync(dataFile('user-files/orders/aachen-1000.csv'), 'utf8').split('\n');
  writeFileSync(orders, rows.slice(0, orderCount + 1).join('\n'));
  const given = {
    ...{ map: dataFile('maps/aachen.osm.pbf'), orders, depot: '50.768288,6.130101' },
    ...{ vehicles: Math.ceil(orderCount / ORDERS_PER_VAN), capacity: 2000 },
    ...{ iterations: 2000, workers: 1, save: planned },
  };
  const flags = Object.entries(given).flatMap(([name, value]) => [`--${name}`, String(value)]);
  execFileSync(process.execPath, [cli, 'plan', ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });

  return rewrite(planned, folder, ({ project, plans, days }) => {
    const dateOf = (day) => new Date(Date.UTC(2025, 0, day)).toISOString().slice(0, 10);
    const setup = { ...picked(project, SETUP_KEYS), mapRevision: project.map.id };
    project.date = dateOf(dayCount);
    for (let day = 1; day < dayCount; day++) {
      const [id, planId, date] = [randomUUID(), randomUUID(), dateOf(day)];
      plans.push({ ...plans[0], id: planId });
      days.push({ ...picked(project, DAY_KEYS), id, date, planId, keptPlans: [], setup });
      project.otherDays.push({ id, date, orderCount, planIds: [planId] });
    }
  });
}

/** The gritting fixture, with rows of made-up streets in place of its own. */
export function writeCounty(folder, streetCount) {
  return rewrite(join(ROOT, 'test/fixtures/gritting-v3.gaps'), folder, (document) => {
    const streets = Array.from({ length: streetCount }, (_, at) => ({
      ...{ id: `street-${at}`, name: `Street ${at}`, roadClass: 'residential' },
      line: Array.from({ length: 6 }, (_, point) => [
        Number((-3 + (at % STREETS_ACROSS) * 0.002 + point * 0.000_391_7).toFixed(7)),
        Number((52 + Math.floor(at / STREETS_ACROSS) * 0.001 + point * 0.000_012_3).toFixed(7)),
      ]),
    }));
    Object.assign(document.project, { streets, planId: null, keptPlans: [] });
    document.plans = [];
  });
}
