import { awaitPendingSignals } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import {
  ANYTHING,
  checkValues,
  FUNCTION,
  OPTIONAL_SIGNAL,
  type Rules,
  rule,
  SWITCH,
} from '../../options/rules'
import type { FullStep } from '../contract/step-types'
import type { StepsOptions } from '../contract/types'
import type { AbandonedCallback, Scheduler } from '../life/collaborators'
import type { Task } from '../life/task'
import { ATTEMPT_RULES, type Limits, limitsOf } from './attempts'
import { Failures } from './failures'
import { Grace } from './grace'
import { LISTR2_STEP, LISTR2_STEPS, LISTR2_UNNAMED_STEP } from './listr2-names'
import { stepsIn } from './step-entries'
import type { TaskMaker } from './task-maker'

type Step = FullStep<unknown>

const LIST_RULES: Rules<StepsOptions> = {
  name: ANYTHING,
  weight: ANYTHING,
  stopOnError: SWITCH,
  signal: OPTIONAL_SIGNAL,
  keep: SWITCH,
}
const STEP_RULES: Rules<Step> = {
  name: ANYTHING,
  weight: ANYTHING,
  run: FUNCTION,
  keep: SWITCH,
  when: rule(
    "a function, 'always' or 'failure'",
    (value) => typeof value === 'function' || value === 'always' || value === 'failure',
  ),
  ...ATTEMPT_RULES,
}

/** The reporter's `steps`. */
export async function steps(
  maker: TaskMaker,
  parent: Task,
  entries: unknown,
  options: StepsOptions = {},
): Promise<unknown[]> {
  const given = stepsIn<Step>(entries)
  for (const step of given) checkValues(step, STEP_RULES)
  checkValues(options, LIST_RULES)
  maker.warnOfTypos('steps', options, LIST_RULES, LISTR2_STEPS)
  for (const step of given)
    maker.warnOfTypos('A step', step, STEP_RULES, step.name ? LISTR2_STEP : LISTR2_UNNAMED_STEP)
  const list = maker.create(options.name, { role: 'steps', keep: options.keep })
  const run = new StepsRun(maker, list, given, options)
  list.scheduler = run
  parent.start(list, options.weight)
  list.follow(options.signal)
  return list.run(() => run.run())
}

interface Planned {
  step: Step
  task: Task
  limits: Limits | undefined
}

class StepsRun implements Scheduler {
  readonly #maker: TaskMaker
  readonly #list: Task
  readonly #planned: Planned[]
  readonly #failures: Failures
  readonly #grace: Grace
  readonly #wasAbortedAlready: boolean
  #cleanUpsLeft: number
  #previous: unknown
  #ran = 0
  #hasTrouble = false
  /** The error that ends the list, as soon as its clean-up has run. */
  #halt: { error: unknown } | undefined
  #onAbort: (() => void) | undefined

  constructor(maker: TaskMaker, list: Task, given: Step[], options: StepsOptions) {
    this.#maker = maker
    this.#list = list
    this.#failures = new Failures(options.stopOnError)
    this.#wasAbortedAlready = options.signal?.aborted ?? false
    this.#grace = new Grace(list)
    this.#planned = given.map((step) => ({
      step,
      task: maker.create(step.name, {
        role: 'step',
        keep: step.keep ?? options.keep,
        isCleanUp: typeof step.when === 'string',
      }),
      limits: limitsOf(step),
    }))
    this.#cleanUpsLeft = this.#planned.filter(({ task }) => task.kind.isCleanUp).length
    // The steps that are sure to be reached join before the first runs, so that their weights count from the start.
    for (const { step, task } of this.#planned)
      if (!step.when || step.when === 'always') list.add(task, step.weight)
  }

  get hasCleanUp(): boolean {
    return this.#cleanUpsLeft > 0
  }

  aborted(): void {
    this.#onAbort?.()
  }

  expect(abandoned: AbandonedCallback): void {
    if (this.hasCleanUp) this.#grace.expect(abandoned)
  }

  async run(): Promise<unknown[]> {
    const list = this.#list
    // A list that was refused, or whose own signal had aborted, never began, and so has nothing to clean up.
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
      const ask =
        typeof when === 'function' && !this.#hasHalted() && (async () => when.call(step, this.#previous))
      if (ask && !(await this.#unlessGivenUp(ask(), undefined))) return undefined
    } catch (error) {
      // An error in a step's condition fails that step.
      const run = (): Promise<never> => Promise.reject(error)
      return this.#hasHalted() ? undefined : this.#runStep({ step: { run }, task, limits: undefined }, index)
    }
    if (!this.#hasHalted()) return this.#runStep(planned, index)
    return task.parent && task.end('skipped', 'not run')
  }

  #hasHalted(): boolean {
    const { abortedBy } = this.#list
    if (abortedBy) this.#halt ??= { error: abortedBy.reason }
    return this.#halt !== undefined
  }

  async #cleanUp(planned: Planned, index: number): Promise<unknown> {
    try {
      if (planned.step.when === 'failure' && !this.#hasTrouble && !this.#list.abortedBy) return undefined
      if (this.#ran > 0) await this.#makeWay()
      return await this.#runStep(planned, index)
    } finally {
      this.#cleanUpsLeft--
    }
  }

  /** Earlier steps may have left work running, such as a server. If the list has gone wrong, that ends first. */
  async #makeWay(): Promise<void> {
    const list = this.#list
    const hasStopped = this.#halt || list.abortedBy
    if (hasStopped) list.stopInside(this.#halt?.error)
    await this.#grace.waitForEarlierWork()
    if (!hasStopped && list.abortedBy) await this.#makeWay()
  }

  async #runStep({ step, task, limits }: Planned, index: number): Promise<unknown> {
    const previous = this.#previous
    if (!task.parent) this.#list.add(task, step.weight)
    task.begin()
    this.#ran++
    try {
      const running = task.run(() => this.#maker.call(task, (handle) => step.run(previous, handle), limits))
      this.#previous = await this.#unlessGivenUp(running, task)
      if (task.outcome === 'failed') throw errorOf(task)
    } catch (error) {
      this.#previous = undefined
      if (this.#failures.stopsOnError || this.#list.abortedBy) this.#halt ??= { error }
      else this.#failures.add(index, error)
    }
    this.#hasTrouble ||= this.#halt !== undefined || task.outcome === 'failed' || task.outcome === 'stopped'
    return this.#previous
  }

  /** A callback that goes on after `fail`, or after an abort that clean-up waits on, is not waited for for ever. */
  #unlessGivenUp(running: Promise<unknown>, task: Task | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settled = running.then(resolve, reject)
      const giveUpSoon = async (): Promise<void> => {
        if (await this.#grace.outwait(settled)) return
        task?.end('stopped')
        this.#grace.giveUp()
        reject(task?.outcome === 'failed' ? errorOf(task) : this.#list.abortedBy?.reason)
      }
      void task?.ended().then(() => (task.outcome === 'failed' ? giveUpSoon() : undefined))
      this.#onAbort = this.hasCleanUp && !task?.kind.isCleanUp ? giveUpSoon : undefined
      if (this.#list.abortedBy) this.aborted()
    }).finally(() => {
      this.#onAbort = undefined
    })
  }
}

function errorOf({ cause, name }: Task): unknown {
  return cause ?? new Error(`${toText(name) || 'A step'} failed`)
}
