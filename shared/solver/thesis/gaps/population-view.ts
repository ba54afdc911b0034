/** A sample of the population, for display. */
export interface PopulationView {
  /** Two numbers a task are a move in x and y; one is a weight. */
  geneWidth: number;
  /** Some members' chromosomes, the fittest first. */
  members: number[][];
  children: number;
  generation: number;
  restarts: number;
}
