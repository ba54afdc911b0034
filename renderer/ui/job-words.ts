import type { Job } from '../../shared/model/project';

/** What each job calls its things, so that every screen uses the same word. */
interface JobWords {
  route: string;
  routes: string;
  Route: string;
  Routes: string;
  /** What the size of the fleet is counted in. */
  fleet: [one: string, several: string];
  /** Work at one place. */
  order: string;
  /** The step that holds the work, and what is in it. */
  WorkStep: string;
  work: string;
  serve: string;
  served: string;
  Serving: string;
  Load: string;
  Renewal: string;
}

const ROUTES = { route: 'route', routes: 'routes', Route: 'Route', Routes: 'Routes' };
const STREETS = { WorkStep: 'Streets', work: 'streets', order: 'bin' };

export const JOB_WORDS: Record<Job, JobWords> = {
  deliveries: {
    ...ROUTES,
    fleet: ['vehicle', 'vehicles'],
    order: 'order',
    WorkStep: 'Customers',
    work: 'orders',
    serve: 'serve',
    served: 'served',
    Serving: 'Serving',
    Load: 'Weight',
    Renewal: 'Reload',
  },
  gritting: {
    ...ROUTES,
    ...STREETS,
    fleet: ['lorry', 'lorries'],
    serve: 'treat',
    served: 'treated',
    Serving: 'Treating',
    Load: 'Salt',
    Renewal: 'Refill',
  },
  refuse: {
    ...STREETS,
    route: 'round',
    routes: 'rounds',
    Route: 'Round',
    Routes: 'Rounds',
    fleet: ['round', 'rounds'],
    serve: 'collect',
    served: 'collected',
    Serving: 'Collecting',
    Load: 'Waste',
    Renewal: 'Tip',
  },
};
