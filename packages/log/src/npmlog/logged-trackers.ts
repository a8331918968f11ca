import type { OutputSettings } from '../outputs/settings'
import type { Group } from '../work/group'
import type { LogGroup, LoggerState } from './contract/types'
import { type LogFailure, reportFailures } from './failures'
import { NEWER_METHODS } from './lines/levels'
import { Tracker } from './trackers/tracker'
import { FACTORY, WORK } from './trackers/tracker-base'
import { type Factory, TrackerGroup } from './trackers/tracker-group'
import { TrackerStream } from './trackers/tracker-stream'

type Methods = Record<string, (...args: unknown[]) => unknown>

const MAKERS = ['newItem', 'newStream', 'newGroup']
const HELPERS = ['track', 'map', 'steps']

/** One logger's tree of trackers, whose members can stand in for the logger. */
export class LoggedTrackers {
  readonly root: LogGroup
  readonly tree: Group

  readonly #logger: LoggerState
  /** The methods go on subclasses of this logger's own, so that a new item copies nothing. */
  readonly #prototypes: object[]
  /** For each of the logger's functions, the method that forwards to it. */
  readonly #forwards: Methods = {}
  #keysSeen = 0

  constructor(logger: LoggerState, settings: OutputSettings, logFailure: LogFailure) {
    const trackers = this
    const nameFor = (name: string | undefined): string | undefined => {
      this.#shareNewFunctions()
      return typeof name === 'string' ? settings.redact(name) : name
    }
    const factory: Factory = {
      item: (name, todo) => new LogItem(nameFor(name), todo),
      stream: (name, size) => new LogStream(nameFor(name), size),
      group: (name) => new LogGroup(nameFor(name)),
    }
    class LogItem extends Tracker {}
    class LogStream extends TrackerStream {}
    class LogGroup extends TrackerGroup {
      override get [FACTORY](): Factory {
        return factory
      }

      override newGroup(name?: string, weight?: number): TrackerGroup {
        return trackers.#withOwnMethods(super.newGroup(name, weight))
      }
    }

    this.#logger = logger
    this.#prototypes = [LogItem.prototype, LogStream.prototype, LogGroup.prototype]
    this.root = factory.group() as LoggedTrackers['root']
    this.tree = this.root[WORK]
    this.tree.events.onFailure = reportFailures(logger, logFailure)
  }

  /** Adds one of the logger's functions to every tracker, unless npmlog's trackers had their own by that name. */
  share(name: string): void {
    const logger = this.#logger
    const isLevel = Object.hasOwn(logger.levels, name)
    if (MAKERS.includes(name) || (HELPERS.includes(name) && !isLevel)) return
    const forward = (...args: unknown[]): unknown => (logger as unknown as Methods)[name]?.(...args)
    this.#forwards[name] ??= forward
    for (const prototype of this.#prototypes) {
      if (NEWER_METHODS.has(name) || !(name in prototype))
        Object.assign(prototype, { [name]: this.#forwards[name] })
    }
  }

  /**
   * Adds the logging methods to a tracker that a user's replacement has made, and to the trackers that this one
   * makes.
   */
  lendMethodsTo<Made>(made: Made): Made {
    if (Object(made) !== made) return made
    const target = made as Methods
    this.#shareNewFunctions()
    for (const [name, forward] of Object.entries(this.#forwards)) target[name] ??= forward
    for (const name of MAKERS) {
      const make = target[name]
      if (make) target[name] = (...args) => this.lendMethodsTo(make.apply(target, args))
    }
    return made
  }

  /** Users may add functions to the logger at any time, and the logger's next tracker has to have them. */
  #shareNewFunctions(): void {
    const keys = Object.keys(this.#logger)
    if (keys.length === this.#keysSeen) return
    this.#keysSeen = keys.length
    for (const name of keys) {
      if (typeof Object.getOwnPropertyDescriptor(this.#logger, name)?.value === 'function') this.share(name)
    }
  }

  /**
   * Users spread a group, and call its methods without it, so a group gets its own copies. For an item that would
   * cost too much.
   */
  #withOwnMethods(group: TrackerGroup): TrackerGroup {
    const target = group as unknown as Methods
    for (const [name, forward] of Object.entries(this.#forwards))
      if (target[name] === forward) target[name] = forward
    for (const name of MAKERS) target[name] = (target[name] as Methods[string]).bind(group)
    return group
  }
}
