/** Each limit as the planner types it, and how many of the stored unit that is. */
export const LIMIT_FIELDS = [
  { key: 'weightKg', label: 'Weight', unit: 't', size: 1000 },
  { key: 'heightM', label: 'Height', unit: 'm', size: 1 },
  { key: 'widthM', label: 'Width', unit: 'm', size: 1 },
  { key: 'lengthM', label: 'Length', unit: 'm', size: 1 },
] as const;
