// Bundled and run by roads.js. Does one job in a fresh process, as the app's worker would, and prints its figures.
import { readFileSync, writeFileSync } from 'node:fs';
import { latLonOf, lonLatOf } from '../../shared/geometry/geo';
import { readOrders } from '../../shared/io/orders/read-orders';
import { DELIVERIES } from '../../shared/jobs/deliveries/definition';
import { newDepot, newProject } from '../../shared/model/defaults';
import { FleetRoads } from '../../shared/planning/network/fleet-roads';
import { RoadNetwork } from '../../shared/planning/network/road-network';
import { edgeLine } from '../../shared/roads/lines';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap } from '../../shared/roads/road-map';
import { LegTable } from '../../shared/roads/routing/leg-table';
import { Prices } from '../../shared/roads/routing/prices';
import { Router } from '../../shared/roads/routing/router';
import { addressTrials } from '../support/address-trials.js';
import { VAN_TARIFF } from '../support/driving.js';
import { AFRESH, pipelineOf } from '../support/towns.js';
import { tiled } from './tiled-map.js';

const mapAt = (path) => readRoadMap(path, readFileSync(path));
const megabytes = () => process.resourceUsage().maxRSS / 1024;
const projectFrom = (place, orders = []) => ({
  ...newProject('', DELIVERIES),
  depots: [newDepot(place)],
  orders,
});

function roadsFrom(place, map) {
  const project = projectFrom(place);
  return new FleetRoads(DELIVERIES, project, RoadNetwork.of(map, project));
}

function timed(work) {
  const started = performance.now();
  const result = work();
  return [(performance.now() - started) / 1000, result];
}

/** Seconds to contract the graph, and to fill a matrix of costs and one of times. */
function timeTable(prices, network, stops) {
  const [contraction, table] = timed(() => new LegTable(prices, network));
  const [costs, times] = [new Int32Array(stops.length ** 2), new Int32Array(stops.length ** 2)];
  const [legs] = timed(() => {
    for (const [row, { cost, seconds }] of table.rows(stops, stops)) {
      costs.set(cost, row * stops.length);
      times.set(seconds, row * stops.length);
    }
  });
  return { contraction, legs, costs };
}

const JOBS = {
  import: (path) => ({ seconds: timed(() => packRoadMap(mapAt(path)))[0], megabytes: megabytes() }),

  matrix(mapPath, ordersPath) {
    const { orders } = readOrders(ordersPath, readFileSync(ordersPath));
    const roads = roadsFrom(orders[0].location, mapAt(mapPath));
    const stops = orders.map(
      ({ location, address }) => roads.snapStop(lonLatOf(location), address)[0].positions[0],
    );
    const [{ graph, network }] = roads.profiles;
    const prices = new Prices(graph, VAN_TARIFF);
    const { contraction, legs, costs } = timeTable(prices, network, stops);
    const router = new Router(prices);
    const [dijkstra] = timed(() =>
      stops.forEach((from, row) => {
        router.startFrom([from]);
        stops.forEach((to, column) => {
          if (Math.abs(router.reach([to]).cost - costs[row * stops.length + column]) > 1.01)
            throw new Error(`The legs from stop ${row} to ${column} differ.`);
        });
      }),
    );
    return { contraction, legs, dijkstra };
  },

  /** From the map to the solver's problem: the graph, snapping, and both directions of every stop. */
  problem(mapPath, ordersPath) {
    const [map, { orders }] = [mapAt(mapPath), readOrders(ordersPath, readFileSync(ordersPath))];
    return {
      seconds: timed(() =>
        pipelineOf(projectFrom(orders[0].location, orders), map).prepare(AFRESH),
      )[0],
    };
  },

  /** 1,000 stops spread over the whole map. */
  spread(path) {
    const map = mapAt(path);
    const [seconds] = timed(() => {
      const middle = map.segments.road.findIndex(
        (road) => map.roads[road].roadClass === 'secondary',
      );
      const [{ graph, network }] = roadsFrom(
        latLonOf(edgeLine(map.segments, 2 * middle)[0]),
        map,
      ).profiles;
      const edges = [...graph.access.keys()].filter((edge) => graph.networkOf(edge) === network);
      const stops = Array.from({ length: 1000 }, (_, at) => ({
        edge: edges[Math.floor((at * edges.length) / 1000)],
        offsetM: 0,
      }));
      timeTable(new Prices(graph, VAN_TARIFF), network, stops);
    });
    return { seconds, megabytes: megabytes() };
  },

  tile: (path, copies, outPath) =>
    writeFileSync(outPath, tiled(readFileSync(path), Number(copies))) ?? {},

  addresses: (path, town, folder) =>
    Object.entries(addressTrials(mapAt(path), town, folder, 1000)).map(([name, trial]) => {
      const { right, wrong } = trial();
      return [name, 100 * right, 100 * (1 - right - wrong), 100 * wrong];
    }),
};

const [job, ...args] = process.argv.slice(2);
console.log(JSON.stringify(JOBS[job](...args)));
