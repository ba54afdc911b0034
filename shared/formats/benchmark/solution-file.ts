import type { InstanceRoutes } from './instance';

/** VRPLIB's `.sol` layout. Arc routes use it too, with their signed edge numbers. */
export function writeSolution(routes: InstanceRoutes, cost: number): string {
  const lines = routes.map((route, index) => `Route #${index + 1}: ${route.join(' ')}`);
  return [...lines, `Cost ${cost}`, ''].join('\n');
}
