import { sumBy } from '../../../shared/base/collections';
import { counted, formatShare, formatWeight } from '../../../shared/base/units';
import { weightOf } from '../../../shared/model/loads';
import { co2OfPlan, fillOfPlan, servedCount } from '../../../shared/model/plan-figures';
import { dropTargetOfStops } from '../../features/adjust/map-gestures';
import { importOrders } from '../../features/import/import-orders';
import type { JobView } from '../common/job-view';
import { stopsTable } from '../common/stops-table';
import DeliveryRules from './DeliveryRules.svelte';
import OrdersStep from './OrdersStep.svelte';
import StopTools from './StopTools.svelte';
import { Package, Upload } from '@lucide/svelte';

export const DELIVERIES_VIEW: JobView = {
  card: {
    icon: Package,
    subject: 'deliveries',
    description: 'Turn a list of orders into van routes that keep their time windows.',
    sampleLabel: 'Try the sample town',
  },
  work: {
    Body: OrdersStep,
    summary({ project: { orders, heldRows } }, { fit }) {
      if (orders.length === 0) return null;
      const doubts =
        orders.filter(({ location }) => location === null).length +
        fit.snapFaults.length +
        heldRows.length;
      const weight = formatWeight(sumBy(orders, ({ load }) => weightOf(load)));
      return `${counted(orders.length, 'order')} · ${doubts > 0 ? `${doubts} to check` : weight}`;
    },
    start: ({ doc, selection, mapState, panel }) => ({
      label: 'Import orders',
      icon: Upload,
      run: () => importOrders(doc, selection, mapState, panel),
    }),
  },
  fleet: {
    Rules: DeliveryRules,
    renewsLabel: 'Vehicles can reload here',
    addDepotLabel: 'Another depot',
  },
  tables: [{ label: 'Orders', model: stopsTable }],
  gestures: {
    Tools: StopTools,
    tooltip({ plan }, { route }) {
      const vehicle = route === null ? undefined : plan?.routes.at(route)?.vehicle;
      return vehicle ? [vehicle] : null;
    },
    dropTarget: dropTargetOfStops,
  },
  figures: {
    compared: () => ({
      work: [['Orders served', servedCount, String]],
      others: [
        ['CO₂', (plan) => co2OfPlan(plan) ?? 0, formatWeight],
        ['Fill', fillOfPlan, formatShare],
      ],
    }),
    more: null,
  },
};
