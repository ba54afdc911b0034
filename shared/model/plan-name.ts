import type { Plan } from './plan';
import type { Project } from './project';

/** The project's name, with the rate where it keeps routes for several, so that two sets' papers cannot be mixed. */
export function planName({ name, otherRateSets }: Project, { spreadRateGm2 }: Plan): string {
  return otherRateSets && spreadRateGm2 ? `${name}, ${spreadRateGm2} g/m²` : name;
}
