import { counted, formatDuration, formatWindow } from '../../shared/base/units';
import { lonLatOf } from '../../shared/geometry/geo';
import { addressOf } from '../../shared/model/work';
import type { TableModel } from '../ui/table-model';
import { selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

export function bookTable(workspace: Workspace): TableModel {
  const { customers } = workspace.project;
  return {
    title: counted(customers.length, 'customer'),
    columns: [
      { heading: 'Customer' },
      { heading: 'Address' },
      { heading: 'Position', width: 70 },
      { heading: 'Open', width: 90 },
      { heading: 'Takes', width: 56 },
      { heading: 'Notes' },
    ],
    rows: customers.map((customer) => {
      const { key, name, location, opensS, closesS, serviceS, notes } = customer;
      return {
        key,
        cells: [
          name,
          addressOf(customer),
          location ? 'Corrected' : '',
          formatWindow(opensS, closesS),
          serviceS === null ? '' : formatDuration(serviceS),
          notes,
        ],
        onSelect() {
          workspace.selection = {
            route: null,
            item: { key, lines: location ? [[lonLatOf(location)]] : [] },
          };
        },
      };
    }),
    onSelectMany: (keys) => (workspace.selection = selectionOf(null, keys)),
  };
}
