import { FIGURES, isSingle, type Reading } from '@gaugekit/gauge/internal/figures'
import { hasNumbers } from '@gaugekit/gauge/internal/layout'
import type { TaskView } from '../../tasks/life/task-view'
import type { Report } from '../reports/report'
import type { Reports } from '../reports/reports'
import { detailOf, durationOf, isCulprit, stateOf, type Wording } from '../words/ending-words'
import type { Labels } from '../words/labels'
import { attemptOf, waitOf } from '../words/retry-words'
import { skipsOf } from '../words/skip-words'
import { longestMembersOf } from './long-running'
import { Readings } from './readings'
import type { Row } from './row'
import { holdersOf, sourceOf } from './rowless'

/** Members differ, so a map's time left waits until this many have finished, and a list's for this share of the work. */
const MIN_FINISHED = 5
/** Two members are enough if each has taken this long, since the wait for five would be most of the job. */
const SLOW_MEMBER_MS = 1000
const MIN_SHARE = 0.05
/** Before this time, a member that had little to do would pass for the pace of all. */
const MIN_ELAPSED_MS = 500
/** A frame visits no more running members than this. */
const MAX_CREDITED = 256
const MIN_USUAL_MS = 2000

export type BareRow = Omit<Row, 'lineage'>

/** Returns the texts of the user's own columns for a row with numbers. */
export type CellMaker = (task: TaskView, figures: Reading) => unknown[]

/** What the last run says of this one. */
export interface Foresight {
  /** In seconds, for a map or a list of steps. */
  timeLeftOf(task: TaskView, now: number): number | undefined
  /** In milliseconds. */
  usualTimeOf(task: TaskView): number | undefined
}

export function plainRow(state: Row['state'], label: string, status?: string): BareRow {
  return { state, label, status, failures: 0, reading: {} }
}

/** What the row of one of the reporter's tasks says, in each of the task's states. */
export class TaskRows {
  foresight: Foresight | undefined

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

  of(task: TaskView, now: number): BareRow {
    const row = this.withoutCells(task, now)
    if (hasNumbers(row))
      row.cells = this.#cellsOf(task, { ...row.reading, elapsed: (row.elapsed ?? 0) / 1000 }).map(this.#label)
    return row
  }

  /** The row, without a call to the user's own columns. */
  withoutCells(task: TaskView, now: number): BareRow {
    const { ending, startedAt, retrying } = task
    if (ending) return this.ofEnded(this.#reports.of(task))
    const label = this.#label(task.name || 'working')
    if (startedAt === undefined) return plainRow('waiting', label, this.#label(awaitedOf(task)))
    if (retrying && task.state === 'retrying')
      return { ...plainRow('warning', label, waitOf(retrying, now, this.#label)), elapsed: now - startedAt }
    const source = sourceOf(task)
    const elapsed = now - startedAt
    const reading = withoutNoise(this.#readingOf(source, now))
    const remembered = this.#rememberedTimeLeftOf(task, now)
    // A list that has no numbers may have a time left too.
    if (remembered && !reading.stalled) reading.eta = remembered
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
      outlook:
        elapsed >= 1000 && reading.completed === undefined ? this.#outlookOf(task, reading) : undefined,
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

  /** `usually 41s`, for a task that took long in the last run. */
  readonly usualOf = (task: TaskView): string => {
    const usual = this.foresight?.usualTimeOf(task) ?? 0
    return usual < MIN_USUAL_MS ? '' : `usually ${FIGURES.elapsed({ elapsed: Math.round(usual / 1000) })}`
  }

  #outlookOf(task: TaskView, reading: Reading): string {
    if (!reading.eta) return this.usualOf(task)
    return `${FIGURES.eta(reading)} left`
  }

  /** A task's row also stands for an unnamed map or list inside it. */
  #rememberedTimeLeftOf(task: TaskView, now: number): number | undefined {
    const { foresight } = this
    if (!foresight) return undefined
    const all = holdersOf(task).flatMap((holder) => foresight.timeLeftOf(holder, now) ?? [])
    return all.length > 0 ? Math.max(...all) : undefined
  }

  /** Subtasks that are started one by one give no bar, because nobody knows how many will follow. */
  #readingOf(task: TaskView, now: number): Reading {
    const source = task.node
    const hasOwnCount = source.count() !== undefined
    const { fraction } = source.numbers
    if (fraction !== undefined) return this.#readings.ofFraction(source, fraction, now, task.retrying?.nextAt)
    if (!hasOwnCount && source.reportedFraction !== undefined) return { completed: source.fraction() }
    const planned = source.plan || source.hasWeights || hasOwnCount
    if (!planned && !source.bytes()) return {}
    const reading = this.#readings.of(
      source,
      now,
      task.retrying?.nextAt ?? task.startedAt,
      weightUnderWayIn(task, now),
    )
    if (!planned && !reading.total) return { ...reading, completed: undefined, eta: undefined }
    return hasOwnCount || source.bytes() ? reading : ofMembers(task, reading, now)
  }
}

/**
 * Members that end in waves make a count that moves in steps. Crediting each running member with its time so far evens
 * that out. The bar shows none of this.
 */
function weightUnderWayIn({ node: { plan }, running }: TaskView, now: number): number {
  if (!plan?.spent?.milliseconds || running.size > MAX_CREDITED) return 0
  const pace = plan.spent.weight / plan.spent.milliseconds
  let sum = 0
  for (const { node, startedAt = now } of running)
    if (node.link?.fraction === 0) sum += Math.min((now - startedAt) * pace, node.link.weight)
  return sum
}

/** Leaves out the estimates for which too few members have finished. */
function ofMembers(
  { node: { tally, plan }, startedAt = 0 }: TaskView,
  reading: Reading,
  now: number,
): Reading {
  const ran = tally.finished - tally.skipped - tally.stopped
  const isSettled = now - startedAt >= MIN_ELAPSED_MS
  const areSlow = ran >= 2 && now - startedAt >= ran * SLOW_MEMBER_MS
  const { completed = 0 } = reading
  // Steps have rows, which say more than their number does.
  if (!plan)
    return {
      completed: reading.completed,
      eta: isSettled && completed >= MIN_SHARE ? reading.eta : undefined,
    }
  return {
    ...reading,
    eta: isSettled && (ran >= MIN_FINISHED || areSlow) ? reading.eta : undefined,
    ...('rate' in reading && { rate: isSettled && ran > 0 ? reading.rate : undefined }),
  }
}

/** With a total of 1, a count and a rate say nothing, so they are left out. */
function withoutNoise(reading: Reading): Reading {
  if (!isSingle(reading)) return reading
  return reading.completed ? { completed: reading.completed, eta: reading.eta } : {}
}

function awaitedOf({ parent, kind: { index } }: TaskView): string {
  const awaited = index === undefined ? undefined : parent?.scheduler?.awaitedBy?.(index)
  if (!awaited) return ''
  const more = awaited.count - awaited.names.length
  return `waiting for ${awaited.names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
}
