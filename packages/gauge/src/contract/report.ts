import type { Reading } from '../numbers/figures'

/**
 * A child process reports its rows to its parent through a private folder. The parent names the folder in this
 * variable, as `<versions that it reads, with commas between>:<folder>`. Each child replaces its own file there,
 * named `v<version>-<pid>-<any>.json`, with its latest `ReportedRows`. Within a version, fields are only added.
 */
export const CHANNEL_VARIABLE = 'GAUGEKIT_CHANNEL'
/** The inodes of the FIFOs that the parent reads, with commas between. */
export const PIPES_VARIABLE = 'GAUGEKIT_PIPES'
export const REPORT_VERSION = 1

export const MAX_REPORTED_ROWS = 50
export const MAX_REPORTED_TEXT_LENGTH = 200

export interface ReportedRow {
  /** 0 at the top. A row belongs to the nearest earlier row that is less deep. */
  depth: number
  label: string
  status?: string | undefined
  time?: string | undefined
  /** What the last run says of a row with no bar, such as `usually 41s`. */
  outlook?: string | undefined
  reading: Reading
}

export interface ReportedRows {
  rows: ReportedRow[]
}
