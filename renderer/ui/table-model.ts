export interface TableColumn {
  heading: string;
  /** In pixels. Columns without a width share what is left. */
  width?: number;
  isNumber?: boolean;
}

export interface TableRow {
  key: string;
  cells: string[];
  /** Shown as a dot before the first cell. */
  colour?: string;
  isMuted?: boolean;
  onSelect: () => void;
}

export interface TableModel {
  title: string;
  columns: TableColumn[];
  rows: TableRow[];
}
