import { MAX_REPORTED_TEXT_LENGTH, type ReportedRow } from '@gaugekit/gauge/internal/channel'
import { safeUnit } from '@gaugekit/gauge/internal/figures'
import type { Labels } from '../words/labels'
import type { Row } from './row'

export interface ReportedBranch {
  row: Omit<Row, 'lineage'>
  below: ReportedBranch[]
}

/** A child cuts a unit to 16 cells, which may be as few as this many characters. */
const MIN_CUT_UNIT_LENGTH = 8

/** A child process's rows, nested by their depths. The child knows nothing of our secrets, and may have cut one in two. */
export function nestReported(rows: ReportedRow[], labels: Labels): ReportedBranch[] {
  const label = (text = '', cutAt = MAX_REPORTED_TEXT_LENGTH): string =>
    text.length >= cutAt ? labels.ofCut(text) : labels.of(text)
  const tops: ReportedBranch[] = []
  const path: ReportedBranch[] = []
  for (const { depth, label: name, status, time, outlook, reading } of rows) {
    const unit = reading.unit && safeUnit(label(reading.unit, MIN_CUT_UNIT_LENGTH))
    const row = {
      label: label(name) || 'working',
      status: label(status),
      time,
      outlook,
      reading: { ...reading, unit },
    }
    const branch: ReportedBranch = { row: { ...row, state: 'running', failures: 0 }, below: [] }
    path.length = Math.min(depth, path.length)
    ;(path.at(-1)?.below ?? tops).push(branch)
    path.push(branch)
  }
  return tops
}
