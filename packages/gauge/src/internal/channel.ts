// The format in which a child process tells its parent what is running.
export {
  CHANNEL_VARIABLE,
  LONGEST_REPORTED_TEXT,
  MOST_REPORTED_ROWS,
  PIPES_VARIABLE,
  REPORT_VERSION,
  type Report,
  type ReportedRow,
} from '../contract/report'
