import type { ReportedRow } from '@gaugekit/gauge/internal/channel'
import { safeUnit } from '@gaugekit/gauge/internal/figures'
import type { Row } from './row'

export interface ReportedBranch {
  row: Omit<Row, 'lineage'>
  below: ReportedBranch[]
}

/** A child process's rows, nested by their depths. `label` hides this process's secrets in them too. */
export function nestReported(rows: ReportedRow[], label: (text: unknown) => string): ReportedBranch[] {
  const tops: ReportedBranch[] = []
  const path: ReportedBranch[] = []
  for (const { depth, label: name, status, time, reading } of rows) {
    const unit = reading.unit && safeUnit(label(reading.unit))
    const row = {
      label: label(name) || 'working',
      status: label(status),
      time,
      reading: { ...reading, unit },
    }
    const branch: ReportedBranch = { row: { ...row, state: 'running', failures: 0 }, below: [] }
    path.length = Math.min(depth, path.length)
    ;(path.at(-1)?.below ?? tops).push(branch)
    path.push(branch)
  }
  return tops
}
