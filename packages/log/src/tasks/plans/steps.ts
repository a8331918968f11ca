import { abortError } from '@gaugekit/gauge/internal/basics'
import { awaitPendingSignals } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import { ANYTHING, checkValues, FUNCTION, hasMethod, type Rules, rule } from '../../options/rules'
import type { FullStep } from '../contract/step-types'
import type { GivenStepsOptions } from '../contract/types'
import { waitForEarlierWork, watchForStuckCallbacks } from '../life/earlier-work'
import type { TaskCore } from '../life/task-core'
import { ATTEMPT_RULES, type Limits, limitsOf } from './attempts'
import { Failures, STOP_ON_ERROR } from './failures'
import { LISTR2_STEP, LISTR2_STEPS, LISTR2_UNNAMED_STEP } from './listr2-names'
import { stepsIn } from './step-entries'
import type { Parent, TaskMaker } from './task-maker'

type Step = FullStep<unknown>

const LIST_RULES: Rules<GivenStepsOptions> = {
  name: ANYTHING,
  weight: ANYTHING,
  stopOnError: STOP_ON_ERROR,
  signal: ANYTHING,
  keep: ANYTHING,
}
const STEP_RULES: Rules<Step> = {
  name: ANYTHING,
  weight: ANYTHING,
  run: FUNCTION,
  keep: ANYTHING,
  when: rule(
    "a function, 'always' or 'failure'",
    (value) => typeof value === 'function' || value === 'always' || value === 'failure',
  ),
  ...ATTEMPT_RULES,
}

/** The reporter's `steps`. */
export async function steps(
  maker: TaskMaker,
  parent: Parent,
  entries: unknown,
  given: GivenStepsOptions = {},
): Promise<unknown[]> {
  const all = stepsIn<Step>(entries)
  for (const step of all) checkValues(step, STEP_RULES)
  checkValues(given, LIST_RULES)
  maker.warnOfTypos('steps', given, LIST_RULES, LISTR2_STEPS)
  for (const step of all)
    maker.warnOfTypos('A step', step, STEP_RULES, step.name ? LISTR2_STEP : LISTR2_UNNAMED_STEP)
  // 0.2.0 ignored `keep` and `signal`, so a value of another type is the user's own.
  const signal = hasMethod(given.signal, 'addEventListener') ? given.signal : undefined
  const options = {
    name: given.name,
    weight: given.weight,
    stopOnError: given.stopOnError,
    keep: keepOf(given),
    signal,
  }
  const list = maker.create(options.name, { role: 'steps', keep: options.keep })
  const run = new StepsRun(maker, list, all, options)
  const mayRun = all.filter(({ when }) => when !== 'failure')
  list.scheduler = {
    namesAhead: (ranBefore) =>
      mayRun
        .filter(({ name, when }) => typeof when !== 'function' || ranBefore(name))
        .map(({ name }) => name),
  }
  parent.start(list, options.weight)
  list.follow(options.signal, true)
  return list.run(() => run.run())
}

interface Planned {
  step: Step
  task: TaskCore
  limits: Limits | undefined
}

class StepsRun {
  readonly #maker: TaskMaker
  readonly #list: TaskCore
  readonly #planned: Planned[]
  readonly #failures: Failures
  readonly #wasAbortedAlready: boolean
  #previous: unknown
  #ran = 0
  /** How far the list has come: a condition has been called, or a step's own callback. */
  #progress: 'none' | 'asked' | 'begun' = 'none'
  #needsRollback = false
  /** The error that ends the list, as soon as its clean-up has run. */
  #halt: { error: unknown } | undefined

  constructor(maker: TaskMaker, list: TaskCore, given: Step[], options: GivenStepsOptions) {
    this.#maker = maker
    this.#list = list
    this.#failures = new Failures(options.stopOnError)
    this.#wasAbortedAlready = options.signal?.aborted ?? false
    this.#planned = given.map((step) => ({
      step,
      task: maker.create(step.name, {
        role: 'step',
        keep: keepOf(step) ?? options.keep,
        isCleanUp: typeof step.when === 'string',
      }),
      limits: limitsOf(step),
    }))
    list.cleanUp.stepsLeft = this.#planned.filter(({ task }) => task.kind.isCleanUp).length
    // The steps that are sure to be reached join before the first runs, so that their weights count from the start.
    for (const { step, task } of this.#planned)
      if (!step.when || step.when === 'always') list.add(task, step.weight)
  }

  async run(): Promise<unknown[]> {
    const list = this.#list
    // A list that was refused, or whose own AbortSignal had aborted, never began, and so has nothing to clean up.
    if (list.outcome || this.#wasAbortedAlready) throw list.abortedBy?.reason
    const results: unknown[] = []
    for (const [index, planned] of this.#planned.entries()) {
      // The previous step may have been synchronous. A process signal that came during it has to stop the list.
      if (index > 0) await awaitPendingSignals()
      results.push(
        await (planned.task.kind.isCleanUp ? this.#cleanUp(planned, index) : this.#step(planned, index)),
      )
    }
    if (this.#halt) throw this.#halt.error
    this.#failures.throwIfAny(this.#ran)
    return results
  }

  async #step(planned: Planned, index: number): Promise<unknown> {
    const { step, task } = planned
    const { when } = step
    try {
      if (typeof when === 'function' && !this.#hasHalted()) {
        if (this.#progress === 'none') this.#progress = 'asked'
        if (!(await this.#list.call(async () => when.call(step, this.#previous), true))) return undefined
      }
    } catch (error) {
      // An error in a step's condition fails that step.
      const run = (): Promise<never> => Promise.reject(error)
      return this.#hasHalted() ? undefined : this.#runStep({ step: { run }, task, limits: undefined }, index)
    }
    return this.#hasHalted() ? skip(task) : this.#runStep(planned, index)
  }

  #hasHalted(): boolean {
    const { abortedBy } = this.#list
    if (abortedBy) this.#halt ??= { error: abortedBy.reason }
    this.#needsRollback ||= this.#halt !== undefined
    return this.#halt !== undefined
  }

  async #cleanUp(planned: Planned, index: number): Promise<unknown> {
    const list = this.#list
    const isRollback = planned.step.when === 'failure'
    // An abort that comes during clean-up undoes nothing, if every ordinary step has succeeded before it.
    const isOrdinary = ({ task }: Planned): boolean => !task.kind.isCleanUp
    const wasAborted = list.abortedBy && this.#planned.slice(Math.max(0, index - 1)).some(isOrdinary)
    this.#needsRollback ||= Boolean(wasAborted)
    const hasNothingToUndo = isRollback ? this.#progress !== 'begun' : this.#progress === 'none' && index > 0
    try {
      if (list.abortedBy && hasNothingToUndo) return this.#hasHalted() ? skip(planned.task) : undefined
      if (isRollback && !this.#needsRollback) return undefined
      // What a successful step has left running, such as a database, lives through the 'always' steps.
      if (isRollback ? this.#hasHalted() : list.abortedBy) list.stopInside(this.#halt?.error)
      if (this.#progress !== 'none') await waitForEarlierWork(list)
      return await this.#runStep(planned, index)
    } finally {
      list.cleanUp.stepsLeft--
    }
  }

  /** Only `'always'` steps are left, so a `stop` in one of them has nothing to stop or to undo. */
  #hasSucceededBefore(index: number): boolean {
    return !this.#needsRollback && this.#planned.slice(index).every(({ step }) => step.when === 'always')
  }

  async #runStep({ step, task, limits }: Planned, index: number): Promise<unknown> {
    const list = this.#list
    const previous = this.#previous
    const callback = (handle: object): unknown => {
      this.#progress = 'begun'
      return step.run(previous, handle)
    }
    if (!task.parent) list.add(task, step.weight)
    task.begin()
    this.#ran++
    // A callback may go on after `fail` or `stop`.
    void task.ended().then(() => {
      if (task.abortedBy && task.wasEndedByUser) watchForStuckCallbacks(list)
    })
    try {
      this.#previous = await task.run(() => this.#maker.call(task, callback, limits))
      if (task.outcome === 'failed') throw task.error
      if (task.outcome === 'stopped' && !list.abortedBy && !this.#hasSucceededBefore(index))
        throw abortError(`${toText(task.name) || 'A step'} was stopped`)
      this.#needsRollback ||= task.outcome === 'stopped'
    } catch (error) {
      this.#previous = undefined
      this.#needsRollback = true
      if (this.#failures.stopsOnError || list.abortedBy) this.#halt ??= { error }
      else this.#failures.add(index, error)
    }
    return this.#previous
  }
}

/** A step that has no row yet leaves no line. */
function skip(task: TaskCore): undefined {
  if (task.parent) task.end('skipped', 'not run')
}

function keepOf({ keep }: { keep?: unknown }): boolean | undefined {
  return typeof keep === 'boolean' ? keep : undefined
}
