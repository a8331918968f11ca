// The words for how a task ended. Its row, its checklist, its plain line and its JSON record all use them.
import { type ByteStyle, exactCount, FIGURES, grouped, isSingle } from '@gaugekit/gauge/internal/figures'
import type { Look } from '@gaugekit/gauge/internal/look'
import { safeLabel, safeLines } from '@gaugekit/gauge/internal/text'
import { formatLimit } from '../../records/errors'
import type { Outcome } from '../../work/work'
import type { Report } from '../reports/report'
import { unitOf } from './labels'
import { paintCulprit } from './marks'
import { skipsOf } from './skip-words'

export interface Wording {
  look: Look
  /** A name or a message as text, without its secrets, and without its colour where there is none. */
  label(text: unknown): string
}

/** A task that is done gets no tick if something in it failed or warned. */
export function stateOf({ outcome, children }: Report): Outcome | 'warning' {
  return outcome === 'done' && children.failures + children.warnings > 0 ? 'warning' : outcome
}

/** A failure began in this task, and was not only passed on from a task inside it. */
export function isCulprit(report: Report): boolean {
  const { outcome, timedOut, children } = report
  const hasOwnError = Boolean(errorBelow(report).errorLines?.length)
  return (outcome === 'failed' || timedOut) && (children.failures === 0 || hasOwnError)
}

/** What follows an ended task's name. `hide` takes the secrets out of a unit, before that is cut. */
export function detailOf(report: Report, hide: (text: string) => string, bytes?: ByteStyle): string {
  const { outcome, reason, count, children } = report
  const { summary, timedOut, killedAfter } = report
  const kill = killedAfter === undefined ? '' : `killed after ${formatLimit(killedAfter)}`
  const figure = figureOf(report, hide, bytes)
  const joined = (...parts: string[]): string => parts.filter(Boolean).join(', ')
  if (outcome === 'skipped') return joined(summary, reason ? `skipped: ${reason}` : 'skipped')
  if (outcome === 'stopped')
    return joined(summary, `stopped${figure && ` at ${figure}`}${timedOut ? ': timed out' : ''}`, kill)

  const { members, failures, errors } = children
  const warnings = children.warnings - errors
  const isDone = outcome === 'done'
  const attempts = counted(report.attempts > 1 && report.attempts, 'attempts')
  // The bytes of the members that have ended always add up, which would look complete.
  const bytesDone = count?.unit === 'bytes' ? exactCount({ done: count.done, unit: 'bytes', bytes }) : ''
  const failureCount =
    failureCountIn(report) ?? (!isDone && members.failed > 0 && bytesDone && failuresOf(report))
  if (failureCount) return joined(failureCount, summary || bytesDone, attempts, ...skipsOf(children), kill)
  // `3/3` would pass off members that were skipped, or that failed unnoticed, as done.
  const byOutcome = members.skipped > 0 || (isDone && members.failed + members.stopped > 0)
  return joined(
    summary || (byOutcome && !bytesDone ? '' : figure),
    counted(byOutcome && members.done, 'done'),
    counted(isDone ? failures : byOutcome && members.failed, 'failed'),
    counted(byOutcome && members.stopped, 'stopped'),
    counted(isDone && warnings, warnings === 1 ? 'warning' : 'warnings'),
    counted(isDone && errors, errors === 1 ? 'error' : 'errors'),
    attempts,
    ...skipsOf(children),
    kill,
  )
}

function counted(number: number | false, noun: string): string {
  return number ? `${grouped(number)} ${noun}` : ''
}

/** The error of a map or steps with `stopOnError: false` only counts the failures, so it joins the task's own line. */
function failureCountIn({ errorLines, children }: Report): string | undefined {
  return children.failures > 0 ? errorLines?.[0]?.match(/^\d+ of \d+ failed$/)?.[0] : undefined
}

/** `1 of 7 failed`, for the tasks directly inside a task. */
export function failuresOf({ children: { outcomes, members, memberTotal } }: Report): string {
  const sum = (counts: Report['folded']): number => Object.values(counts).reduce((a, b) => a + b)
  const neverStarted = Math.max(0, memberTotal - sum(members))
  return `${outcomes.failed} of ${sum(outcomes) + neverStarted} failed`
}

function figureOf({ outcome, count }: Report, hide: (text: string) => string, bytes?: ByteStyle): string {
  if ((!count?.done && !count?.total) || isSingle(count)) return ''
  const whole = count.unit === 'bytes' && outcome === 'done' && count.done === count.total
  return exactCount({
    ...count,
    bytes,
    total: whole ? undefined : count.total,
    unit: unitOf(count.unit, hide),
  })
}

/** The name and the detail, and then the further lines of the summary. */
export function wordsOf(report: Report, name: string, { look, label }: Wording): string[] {
  // A secret may have several lines, so it is hidden before the summary is split.
  const [summary = '', ...more] = label(report.summary).trimEnd().split(/\r?\n/)
  const detail = safeLabel(label(detailOf({ ...report, summary }, label, look.bytes)))
  const words = [isCulprit(report) ? paintCulprit(name, look) : name, look.palette.quiet(detail)]
  return [
    words.filter(Boolean).join('  ') || report.outcome,
    ...more.flatMap(safeLines).map(look.palette.quiet),
  ]
}

/** The lines of a task's error that its own line has not said. */
export function errorBelow(report: Report): Pick<Report, 'errorLines' | 'failedCommand'> {
  const { errorLines, failedCommand } = report
  return { failedCommand, errorLines: failureCountIn(report) ? errorLines?.slice(1) : errorLines }
}

/** Skipped work did not run, and a time that rounds to nothing says nothing. */
export function durationOf({ took, outcome }: Report): string | undefined {
  if (took === undefined || took < 50 || outcome === 'skipped') return undefined
  return secondsOf(took)
}

export function secondsOf(milliseconds: number): string {
  const seconds = milliseconds / 1000
  return seconds < 59.95 ? `${seconds.toFixed(1)}s` : FIGURES.elapsed({ elapsed: Math.round(seconds) })
}

/** A line for each kind of task that was counted and not listed. */
export function foldsOf(folded: Report['folded']): { state: Outcome; label: string }[] {
  const counts = Object.entries(folded) as [Outcome, number][]
  return counts.flatMap(([state, count]) => (count > 0 ? { state, label: `${count} more ${state}` } : []))
}

export function errorLinesOf({ errorLines = [] }: Pick<Report, 'errorLines'>, { label }: Wording): string[] {
  return errorLines.flatMap((line) => safeLines(label(line)))
}
