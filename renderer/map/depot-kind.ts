/** Which of the project's lists a depot is in. Tips are placed and edited as depots are. */
export type DepotKind = 'depots' | 'tips';
