import { checkFunction, isObject, lazy } from '@gaugekit/gauge/internal/basics'
import { pendingSignals } from '@gaugekit/gauge/internal/process'
import { toText } from '@gaugekit/gauge/internal/text'
import type { ExecError } from '../../exec/exec-error'
import type { TaskCommands } from '../../exec/task-commands'
import { ANYTHING, checkOptions, oneOf, type Rules, SIGNAL, SWITCH, TIMEOUT } from '../../options/rules'
import { type Counterparts, findOptionTypos } from '../../options/typos'
import type { TrackOptions } from '../../tasks/contract/types'
import { noteAskedOf } from '../../tasks/life/asked-of'
import type { Deferred } from '../../tasks/life/clean-up'
import type { Role, TaskKind } from '../../tasks/life/kinds'
import { isRoot } from '../../tasks/life/listing'
import { TaskCore } from '../../tasks/life/task-core'
import { toTotal } from '../../tasks/life/task-numbers'
import { ATTEMPT_RULES, type Limits, limitsOf, RETRY_RULES, runAttempts } from '../../tasks/plans/attempts'
import { steps } from '../../tasks/plans/steps'
import type { Parent, TaskMaker } from '../../tasks/plans/task-maker'
import type { Counted } from '../../tasks/tracking/loop-counter'
import { hasRoomBelow } from '../../work/depth'
import type { DeferOptions, TaskOptions } from '../contract/types'
import type { TaskJournal } from '../journal/journal'
import type { Context, Recorder } from '../lines/recorder'
import type { LineLevel } from '../settings/settings'
import type { Nesting } from './nesting'
import { type Callback, type Helper, TaskHandle } from './task-handle'

type StartOptions = Omit<TaskOptions, 'retry'>

const START_RULES: Rules<StartOptions> = {
  total: ANYTHING,
  unit: ANYTHING,
  weight: ANYTHING,
  signal: SIGNAL,
  keep: ANYTHING,
  timeout: TIMEOUT,
}
const TASK_RULES: Rules<TaskOptions> = { ...START_RULES, ...ATTEMPT_RULES }
const DEFER_RULES: Rules<DeferOptions> = {
  when: oneOf("'always' or 'failure'", 'always', 'failure'),
  keep: SWITCH,
  ...ATTEMPT_RULES,
}
const TRACK_RULES: Rules<TrackOptions> = { name: ANYTHING, weight: ANYTHING, total: ANYTHING, unit: ANYTHING }

const loadMap = lazy(() => require('../../tasks/plans/map') as typeof import('../../tasks/plans/map'))
const loadPrompt = lazy(() => require('./prompt') as typeof import('./prompt'))
const loadTrack = lazy(
  () => require('../../tasks/tracking/track') as typeof import('../../tasks/tracking/track'),
)

/** What all the factories of one reporter share. */
export interface FactoryParts {
  journal: TaskJournal
  recorder: Recorder
  nesting: Nesting
  root(): TaskCore
  commandsOf(task: TaskCore): TaskCommands
  suspend(): () => void
}

/** Makes the tasks of one reporter or child reporter. */
export class TaskFactory implements TaskMaker {
  readonly journal: TaskJournal
  readonly root: () => TaskCore
  readonly commandsOf: FactoryParts['commandsOf']
  readonly #recorder: Recorder
  readonly #nesting: Nesting
  readonly #suspend: FactoryParts['suspend']
  readonly #context: Context

  constructor(parts: FactoryParts, context: Context) {
    this.root = parts.root
    this.journal = parts.journal
    this.commandsOf = parts.commandsOf
    this.#recorder = parts.recorder
    this.#nesting = parts.nesting
    this.#suspend = parts.suspend
    this.#context = context
  }

  create(name: string | undefined, kind: TaskKind): TaskCore {
    return new TaskCore(name, kind, this.journal, this.#context.fields)
  }

  log(task: TaskCore, level: LineLevel, args: unknown[]): void {
    task.noteLine(level)
    this.#recorder.log(level, task.name, this.#context, args)
  }

  warnOfTypos(what: string, options: object, rules: object, counterparts: Counterparts): void {
    for (const typo of findOptionTypos(options, rules, counterparts)) this.journal.warnOnce(`${what} ${typo}`)
    const retry: unknown = Reflect.get(options, 'retry')
    if ('retry' in rules && isObject(retry)) this.warnOfTypos('retry', retry, RETRY_RULES, {})
  }

  call(task: TaskCore, callback: Callback, limits: Limits | undefined): unknown {
    const pending = pendingSignals()
    if (pending) return pending.then(() => this.call(task, callback, limits))
    if (task.abortedBy) throw task.abortedBy.reason
    let handle: TaskHandle
    const start = (): unknown => {
      handle = new TaskHandle(task, this)
      const callUser = (): unknown =>
        task.kind.isCleanUp
          ? this.#nesting.callCleanUp(callback, handle)
          : this.#nesting.call(callback, handle)
      return task.call(() => TaskHandle.attemptOf(handle).call(callUser))
    }
    return limits ? runAttempts(task, limits, { start, abandon: () => TaskHandle.retire(handle) }) : start()
  }

  async task(parent: TaskCore, name: string, callback: Callback, options?: TaskOptions): Promise<unknown> {
    return this.prepare(this.#parentFor(parent), name, 'task', callback, options).runCallback()
  }

  /** Checks the arguments and starts the task, but leaves it to the caller to start the callback. */
  prepare(
    parent: Parent,
    name: string | undefined,
    role: Role,
    callback: Callback,
    options: TaskOptions = {},
  ): { task: TaskCore; runCallback(): Promise<unknown> } {
    checkFunction('callback', callback)
    checkOptions(options, TASK_RULES)
    this.warnOfTypos('A task', options, TASK_RULES, {})
    const limits = limitsOf(options)
    const task = this.#open(parent, name, { role }, options)
    return { task, runCallback: () => task.run(() => this.call(task, callback, limits)) }
  }

  start(parent: TaskCore, name: string, options: StartOptions = {}): TaskHandle {
    checkOptions(options, START_RULES)
    const limits = limitsOf(options)
    const task = this.#open(this.#parentFor(parent), name, { role: 'task', manual: true }, options)
    const handle = new TaskHandle(task, this)
    // With no callback to wait for, the one attempt lasts until the task ends.
    const attempt = { start: () => task.ended(), abandon: () => TaskHandle.retire(handle) }
    if (limits) runAttempts(task, limits, attempt).catch((error) => task.end('failed', error))
    return handle
  }

  /** A command on the root gets a task that is in no tree, and so has no row and no line. */
  exec(target: TaskCore, args: unknown[], error: ExecError): Promise<string | undefined> {
    const parent = this.#nesting.placeFor(target)
    const task = isRoot(parent) && !parent.outcome ? this.create(undefined, { role: 'task' }) : parent
    return this.commandsOf(task).exec(args, error, (execution) => {
      noteAskedOf(execution, target, parent)
      parent.hold(execution)
    })
  }

  /** A prompt on the root gets a task with no row, so that the end of the process can abort it. */
  prompt(target: TaskCore, callback: unknown): Promise<unknown> {
    const place = this.#nesting.placeFor(target)
    const parent = place.outcome ? place.nearestRunningTask : place
    const ask = (task: TaskCore): Promise<unknown> =>
      loadPrompt().prompt(task, this.root(), this.#suspend, callback)
    if (parent !== this.root()) return ask(parent)
    const task = this.create(undefined, { role: 'steps' })
    parent.start(task, undefined)
    return task.run(() => task.call(() => ask(task)))
  }

  /** Checks the arguments of `defer`. */
  toDeferred(args: unknown[]): Deferred {
    const [given, callback, options = {}] = typeof args[0] === 'function' ? [undefined, ...args] : args
    checkFunction('callback', callback)
    checkOptions<DeferOptions>(options, DEFER_RULES)
    this.warnOfTypos('defer', options, DEFER_RULES, {})
    const name = toText(given) || 'Clean-up'
    const keep = options.keep ?? Boolean(given)
    const limits = limitsOf(options)
    const run = async (parent: TaskCore, turn?: Promise<void>): Promise<void> => {
      const task = this.create(name, { role: 'task', keep, isCleanUp: true })
      // At the limit of depth, the clean-up runs beside its task.
      const place = hasRoomBelow(parent.node) ? parent : (parent.parent as TaskCore)
      place.start(task, undefined)
      const call = (): unknown => this.call(task, callback as Callback, limits)
      await task.run(turn ? () => turn.then(call) : call)
      if (task.outcome === 'failed') throw task.error
    }
    return { name, onlyOnFailure: options.when === 'failure', run }
  }

  help(helper: Helper, parent: TaskCore, args: unknown[]): unknown {
    const place = this.#parentFor(parent)
    if (helper === 'track') return this.#track(place, args[0], args[1] as TrackOptions | undefined)
    return Reflect.apply(helper === 'map' ? loadMap().map : steps, undefined, [this, place, ...args])
  }

  /** Where the subtasks go that are asked of `target`. */
  #parentFor(target: TaskCore): Parent {
    const place = this.#nesting.placeFor(target)
    const parent = place.nearestRunningTask
    if (place === target) return parent
    const join =
      (method: 'start' | 'add') =>
      (child: TaskCore, weight: unknown): void => {
        noteAskedOf(child, target, place)
        parent[method](child, weight)
      }
    return { node: parent.node, start: join('start'), add: join('add') }
  }

  #track(parent: Parent, source: unknown, options: TrackOptions = {}): unknown {
    this.warnOfTypos('track', options, TRACK_RULES, {})
    const join = (total: number, isRunning: boolean): Counted => {
      const task = this.create(options.name, { role: 'track' })
      Object.assign(task.node.numbers, { total: toTotal(total), unit: options.unit })
      parent[isRunning ? 'start' : 'add'](task, options.weight)
      return options.unit === 'bytes' && !options.name ? countingOn(parent, task) : task
    }
    return loadTrack().track(join, source, options)
  }

  #open(parent: Parent, name: string | undefined, kind: TaskKind, options: TaskOptions): TaskCore {
    const { total, unit, keep = true, weight, signal } = options
    const task = this.create(name, { ...kind, keep: Boolean(keep) })
    Object.assign(task.node.numbers, { total: toTotal(total), unit })
    parent.start(task, weight)
    task.follow(signal)
    return task
  }
}

/** An unnamed loop over bytes has no row. If its parent has a total, the bytes count on the parent's row too. */
function countingOn(parent: Parent, loop: TaskCore): Counted {
  let addToParent: ((bytes: number) => void) | undefined
  return {
    begin() {
      addToParent = parent.node.numbers.countOnWithLoop()
      loop.begin()
    },
    advance(bytes) {
      if (!loop.outcome) addToParent?.(bytes)
      loop.advance(bytes)
    },
    end: (outcome) => loop.end(outcome),
    endByError: (error) => loop.endByError(error),
    run: (body) => loop.run(body),
  }
}
