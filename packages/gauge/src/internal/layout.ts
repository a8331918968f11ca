// The columns and the layout of a row.
export {
  COLUMN_NAMES,
  type ColumnList,
  columnListOf,
  DEFAULT_COLUMNS,
  hasNumbers,
  type Numbers,
  wordsOfColumns,
} from '../layout/columns'
export { renderRow, type StyledRow } from '../layout/row'
export { type Plan, RowPlanner } from '../layout/row-planner'
