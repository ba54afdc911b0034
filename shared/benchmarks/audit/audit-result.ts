export interface InstanceAudit {
  cost: number;
  /** One sentence for each broken rule. */
  breaches: string[];
}

export type RouteAuditor = (route: number[], index: number) => InstanceAudit;

export function overload(load: number, capacity: number): string[] {
  return load > capacity ? [`carries ${load}, above the capacity of ${capacity}`] : [];
}
