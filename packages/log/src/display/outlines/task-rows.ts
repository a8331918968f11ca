import { FIGURES, isSingle, type Reading } from '@gaugekit/gauge/internal/figures'
import { hasNumbers } from '@gaugekit/gauge/internal/layout'
import type { Task } from '../../tasks/life/task'
import type { Report } from '../reports/report'
import type { Reports } from '../reports/reports'
import { detailOf, durationOf, isCulprit, stateOf, type Wording } from '../words/ending-words'
import type { Labels } from '../words/labels'
import { attemptOf, waitOf } from '../words/retry-words'
import { skipsOf } from '../words/skip-words'
import { longestMembersOf } from './long-running'
import { Readings } from './readings'
import type { Row } from './row'
import { sourceOf } from './rowless'

/** Members differ, so a map's time left waits until this many have finished, and a list's for this share of the work. */
const MIN_FINISHED = 5
const MIN_SHARE = 0.05
/** Before this time, a member that had little to do would pass for the pace of all. */
const MIN_ELAPSED_MS = 500

export type BareRow = Omit<Row, 'lineage'>

/** Gives the texts of the user's own columns for a row with numbers. */
export type CellMaker = (task: Task, figures: Reading) => unknown[]

export function plainRow(state: Row['state'], label: string, status?: string): BareRow {
  return { state, label, status, failures: 0, reading: {} }
}

/** What the row of one of the reporter's tasks says, in each of the task's states. */
export class TaskRows {
  readonly #label: Labels['of']
  readonly #wording: () => Wording
  readonly #reports: Reports
  readonly #cellsOf: CellMaker
  readonly #readings: Readings

  constructor(wording: () => Wording, reports: Reports, cellsOf: CellMaker) {
    this.#cellsOf = cellsOf
    this.#reports = reports
    this.#wording = wording
    this.#label = (text) => wording().label(text)
    this.#readings = new Readings(this.#label, true)
  }

  of(task: Task, now: number): BareRow {
    const row = this.withoutCells(task, now)
    if (hasNumbers(row))
      row.cells = this.#cellsOf(task, { ...row.reading, elapsed: (row.elapsed ?? 0) / 1000 }).map(this.#label)
    return row
  }

  /** The row, without a call to the user's own columns. */
  withoutCells(task: Task, now: number): BareRow {
    const { ending, startedAt, retrying } = task
    if (ending) return this.ofEnded(this.#reports.of(task))
    const label = this.#label(task.name || 'working')
    if (startedAt === undefined) return plainRow('waiting', label, this.#label(awaitedOf(task)))
    if (retrying && task.state === 'retrying')
      return { ...plainRow('warning', label, waitOf(retrying, now, this.#label)), elapsed: now - startedAt }
    const source = sourceOf(task)
    const elapsed = now - startedAt
    const reading = withoutNoise(this.#readingOf(source, now))
    reading.bytes = this.#wording().look.bytes
    const skips = source.node.plan ? skipsOf(task.inside).map(this.#label) : []
    return {
      label,
      state: 'running',
      status: [retrying && attemptOf(retrying), ...skips, this.#label(task.status)]
        .filter(Boolean)
        .join(', '),
      failures: source.node.plan ? source.node.tally.failed : 0,
      reading,
      aside: source.node.plan && (() => longestMembersOf(source, now, this.#label)),
      elapsed,
      time: elapsed >= 1000 ? FIGURES.elapsed({ elapsed: elapsed / 1000 }) : '',
    }
  }

  ofEnded(report: Report): BareRow {
    const summary = this.#label(report.summary).replace(/\r?\n.*/s, '')
    const status =
      report.failedCommand?.reason ??
      report.errorLines?.[0] ??
      detailOf({ ...report, summary }, this.#label, this.#wording().look.bytes)
    return {
      ...plainRow(stateOf(report), this.#label(report.name || 'working'), this.#label(status)),
      time: durationOf(report),
      isCulprit: isCulprit(report),
    }
  }

  /** Subtasks that are started one by one give no bar, because nobody knows how many will follow. */
  #readingOf(task: Task, now: number): Reading {
    const source = task.node
    const hasOwnCount = source.count() !== undefined
    const { fraction } = source.numbers
    if (fraction !== undefined) return this.#readings.ofFraction(source, fraction, now, task.retrying?.nextAt)
    if (!hasOwnCount && source.reportedFraction !== undefined) return { completed: source.fraction() }
    const planned = source.plan || source.hasWeights || hasOwnCount
    if (!planned && !source.bytes()) return {}
    const reading = this.#readings.of(source, now, task.retrying?.nextAt ?? task.startedAt)
    if (!planned && !reading.total) return { ...reading, completed: undefined, eta: undefined }
    return hasOwnCount || source.bytes() ? reading : ofMembers(task, reading, now)
  }
}

/** Leaves out the estimates for which too few members have finished. */
function ofMembers({ node: { tally, plan }, startedAt = 0 }: Task, reading: Reading, now: number): Reading {
  const ran = tally.finished - tally.skipped - tally.stopped
  const isSettled = now - startedAt >= MIN_ELAPSED_MS
  const { completed = 0 } = reading
  // Steps have rows, which say more than their number does.
  if (!plan)
    return {
      completed: reading.completed,
      eta: isSettled && completed >= MIN_SHARE ? reading.eta : undefined,
    }
  return {
    ...reading,
    eta: isSettled && ran >= MIN_FINISHED ? reading.eta : undefined,
    ...('rate' in reading && { rate: isSettled && ran > 0 ? reading.rate : undefined }),
  }
}

/** With a total of 1, a count and a rate say nothing, so they are left out. */
function withoutNoise(reading: Reading): Reading {
  if (!isSingle(reading)) return reading
  return reading.completed ? { completed: reading.completed, eta: reading.eta } : {}
}

function awaitedOf({ parent, kind: { index } }: Task): string {
  const awaited = index === undefined ? undefined : parent?.scheduler?.awaitedBy?.(index)
  if (!awaited) return ''
  const more = awaited.count - awaited.names.length
  return `waiting for ${awaited.names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
}
