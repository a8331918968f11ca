// The format in which a child process tells its parent what is running.
export {
  CHANNEL_VARIABLE,
  MAX_REPORTED_ROWS,
  MAX_REPORTED_TEXT_LENGTH,
  PIPES_VARIABLE,
  REPORT_VERSION,
  type ReportedRow,
  type ReportedRows,
} from '../contract/report'
