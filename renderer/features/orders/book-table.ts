import { counted, formatDuration } from '../../../shared/base/units';
import { lonLatOf } from '../../../shared/geometry/geo';
import { formatWindows } from '../../../shared/model/windows';
import { addressOf } from '../../../shared/model/work';
import type { ProjectDocument } from '../../state/document.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import type { TableModel } from '../../ui/table-model';

export function bookTable(doc: ProjectDocument, selection: SelectionState): TableModel {
  const { customers } = doc.project;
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
      const { key, name, location, hours, serviceS, notes } = customer;
      return {
        key,
        cells: [
          name,
          addressOf(customer),
          location ? 'Corrected' : '',
          formatWindows(hours),
          serviceS === null ? '' : formatDuration(serviceS),
          notes,
        ],
        onSelect() {
          selection.set({
            route: null,
            item: { key, lines: location ? [[lonLatOf(location)]] : [] },
          });
        },
      };
    }),
    onSelectMany: (keys) => selection.select(null, keys),
  };
}
