import type { Reading } from '@gaugekit/gauge/internal/figures'
import { fit } from '@gaugekit/gauge/internal/fitting'
import { type ColumnList, hasNumbers, type Numbers, wordsOfColumns } from '@gaugekit/gauge/internal/layout'
import { PLAIN_WIDTH, type Summary } from '@gaugekit/gauge/internal/rows'
import type { Work } from '../../work/work'
import type { Lineage, State } from '../words/marks'

/** What one row says, before it is laid out. Its text is not yet safe to draw. */
export interface Row extends Numbers {
  lineage: Lineage
  /** A row in the state `output` is a line that a child process printed, and has only a label. */
  state: State | 'output'
  label: string
  status?: string | undefined
  failures: number
  /** The task has failed, and not only because a task inside it has. */
  isCulprit?: boolean
  /** How long the task has run, or took. Shown on rows that have no numbers. */
  time?: string | undefined
  /** What the last run says of a task that has no bar: its time left, or its usual time. It follows the time. */
  outlook?: string | undefined
  /** Extra text for a plain line, which has no rows below it. */
  aside?: (() => string) | undefined
  /** The work that the numbers are of. */
  source?: Work | undefined
}

/** Chooses what to show of a tree that is not idle. It reads the tree, and changes nothing in it. */
export interface Outline {
  /** At most `height` rows, and the number of those that had no room. */
  pick(height: number, now: number): { rows: Row[]; hidden: number }
  /** The rows of running work alone. */
  running(height: number, now: number): Row[]
  /** The plain line for the work that is running. */
  summarize(now: number, columns: ColumnList | undefined): Summary
  /** The plain line for work that has run long and has printed nothing else. */
  heartbeat?(now: number, isSilent: boolean): Summary | undefined
  /** The plain line for the work that ended when the tree fell idle. */
  conclude(now: number): Summary
  /** New work has come to the idle tree. */
  restart(): void
}

export const ROWS_IN_SUMMARY = 3

/** `12s, usually 41s`. */
export function timeWithOutlookOf({ time, outlook }: Pick<Row, 'time' | 'outlook'>): string | undefined {
  return outlook ? [time, outlook].filter(Boolean).join(', ') : time
}

/** The outlook has said the time left already. */
function withoutOutlook(row: Row): Row {
  return row.outlook ? { ...row, reading: { ...row.reading, eta: undefined } } : row
}

export function summaryOf(rows: Row[], columns?: ColumnList): Summary {
  const [first] = rows
  const words = (row: Row): string => {
    const details = [
      fit(row.status ?? '', PLAIN_WIDTH).text,
      ...(hasNumbers(row) ? wordsOfColumns(withoutOutlook(row), columns) : []).map(
        (word) => fit(word, PLAIN_WIDTH).text,
      ),
      row.outlook && timeWithOutlookOf(row),
      row.aside?.(),
    ].filter(Boolean)
    return [fit(row.label, PLAIN_WIDTH).text, details.join(', ')].filter(Boolean).join(': ')
  }
  const label = fit(first?.label ?? '', PLAIN_WIDTH).text
  return { label, text: rows.map(words).join(' | '), completed: first?.reading.completed }
}

/** A parent cannot end before its slowest part, whatever the weights say. */
export function waitForSlowest(parent: Reading, part: Reading): void {
  if (parent.eta && part.eta) parent.eta = Math.max(parent.eta, part.eta)
}
