import { drawableWidth } from '@gaugekit/gauge/internal/output'
import { type Clock, systemClock } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import { checklistOf, standaloneLinesOf } from '../../display/lasting/checklist'
import { detailOf, reachedBy } from '../../display/words/ending-words'
import { NOWHERE } from '../../outputs/output'
import { describeError, isError, summarizeError } from '../../records/errors'
import { History } from '../../tasks/life/ended-inside'
import { hasNoRow, listedParentOf } from '../../tasks/life/listing'
import type { Journal, TaskWork } from '../../tasks/life/task-work'
import type { LineLevel } from '../settings/settings'
import type { Outlets } from './outlets'
import type { ChildOutput } from './programs'

const LEVELS: Record<string, LineLevel> = { done: 'success', failed: 'error' }

/**
 * Decides what is said of a task's start and end. Under live rows, that waits for the end of the top-level
 * task and comes as its checklist. Elsewhere each line is printed as it happens.
 */
export class TaskJournal implements Journal {
  readonly #out: Outlets
  #ids = 0
  #children: ChildOutput | undefined

  constructor(outputs: Outlets) {
    this.#out = outputs
  }

  /** The code for child processes loads when the first is run. */
  get children(): ChildOutput {
    this.#children ??= new (require('./programs') as typeof import('./programs')).ChildOutput(this.#out)
    return this.#children
  }

  get clock(): Clock {
    return this.#out.settings.clock ?? systemClock
  }

  nextId(): number {
    return this.#ids++
  }

  began(task: TaskWork): void {
    task.startedAt = this.clock.now()
    if (!task.name || !task.keep || isInsideMember(task)) return
    this.#record(task)
    if (this.#out.mode() === 'plain' && this.#printsText('info')) this.#printAlone(task)
  }

  ended(task: TaskWork): void {
    task.took = task.startedAt === undefined ? 0 : this.clock.now() - task.startedAt
    task.hasFailure ||= task.outcome === 'failed'
    const ranPrograms = task.output !== undefined
    if (ranPrograms) this.children.close(task)
    if (task.role === 'member' && !task.hasFailure) return
    const parent = listedParentOf(task)
    if (hasNoRow(task)) {
      if (task.role === 'map' || task.outcome !== 'failed') lendNumbers(task, parent)
      return
    }
    if (!task.hasFailure && leavesNoLine(task)) return
    if (task.outcome === 'failed') this.#noteError(task)
    parent.hasFailure ||= task.hasFailure
    this.#record(task)
    if (this.#out.mode() === 'live' || task.history) this.#list(task, parent)
    // A quiet level asks for failures, and a task that only passes one on adds nothing to it.
    else if (this.#printsText(task.errorLines || task.lastOutput ? 'error' : 'info')) {
      this.#printAlone(task)
      if (ranPrograms && task.outcome === 'failed') this.children.printFailure(task)
    }
  }

  #list(task: TaskWork, parent: TaskWork): void {
    const { settings, printer } = this.#out
    if (parent.parent) {
      parent.history ??= new History()
      // A failure that the checklist has no room for is printed now, so that none is lost.
      if (parent.history.add(task) || !task.hasFailure) return
    }
    if (!this.#printsText(task.hasFailure ? 'error' : 'info')) return
    const width = drawableWidth(settings.stream ?? NOWHERE) - (settings.timestamps ? 25 : 0)
    printer.lines(checklistOf(task, width, this.#out.wording()))
  }

  #printAlone(task: TaskWork): void {
    this.#out.printer.lines(standaloneLinesOf(task, this.#out.wording()))
  }

  #printsText(level: LineLevel): boolean {
    return this.#out.settings.format === 'text' && this.#out.settings.shows(level)
  }

  /** Each error is shown once, by the innermost task that it ended. */
  #noteError(task: TaskWork): void {
    const { settings, recorder } = this.#out
    const { cause } = task
    let top = task
    while (top.parent?.parent) top = top.parent
    const isNews = (error: unknown): boolean =>
      isObject(error) ? recorder.shownErrors.get(error) !== top.id : !task.thrownInside?.has(error)
    if (!isObject(cause)) passUp(cause, listedParentOf(task))
    if (!isNews(cause)) return
    const text =
      settings.shows('debug') && isError(cause) ? describeError(cause) : summarizeError(cause, isNews)
    task.errorLines = cause === undefined ? [] : settings.redact(text).split('\n')
    if (isObject(cause)) recorder.shownErrors.set(cause, top.id)
  }

  #record(task: TaskWork): void {
    const { settings, recorder } = this.#out
    if (!settings.file && settings.format !== 'json') return
    const state = task.outcome ?? 'started'
    const level = LEVELS[state] ?? 'info'
    const name = settings.redact(toText(task.name))
    const parent = listedParentOf(task)
    const detail = task.errorLines?.length ? summarizeError(task.cause) : task.outcome && detailOf(task)
    const words = !detail ? state : detail.startsWith(state) ? detail : `${state}: ${detail}`
    const entry = {
      level,
      prefix: name,
      message: settings.redact(words),
      error: task.errorLines && isError(task.cause) ? settings.dataOf(task.cause) : undefined,
      fields: recorder.hideBound(this.#out.fieldsOf(task)),
      task: { id: task.id, parent: parent.parent ? parent.id : null, name, state, ms: Math.round(task.took) },
    } as const
    recorder.store(entry, settings.shows(level))
  }
}

function isObject(value: unknown): value is object {
  return Object(value) === value
}

/** A thrown string has no identity, so its parent is told, to know it if it comes through there too. */
function passUp(thrown: unknown, parent: TaskWork): void {
  if (!parent.parent) return
  parent.thrownInside ??= new Set()
  if (parent.thrownInside.size < 100) parent.thrownInside.add(thrown)
}

function isInsideMember(task: TaskWork | undefined): boolean {
  return task !== undefined && (task.role === 'member' || isInsideMember(task.parent))
}

function leavesNoLine(task: TaskWork): boolean {
  const loopWithNothingToSay = task.role === 'track' && (!task.name || task.startedAt === undefined)
  return (!task.keep && task.outcome === 'done') || loopWithNothingToSay || isInsideMember(task)
}

function lendNumbers(task: TaskWork, parent: TaskWork): void {
  const count = reachedBy(task)
  if (!count || !parent.parent) return
  const before = parent.borrowed?.unit === count.unit ? parent.borrowed : undefined
  const total = count.total === undefined ? undefined : count.total + (before?.total ?? before?.done ?? 0)
  parent.borrowed = { done: count.done + (before?.done ?? 0), total, unit: count.unit }
}
