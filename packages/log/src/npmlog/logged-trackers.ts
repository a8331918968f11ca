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

/** These belong to the root of the tree. */
const NOT_SHARED = ['newItem', 'newStream', 'newGroup', 'track', 'map', 'steps']

/** One logger's tree of trackers, whose members can stand in for the logger. */
export class LoggedTrackers {
  readonly root: LogGroup
  readonly tree: Group

  readonly #logger: LoggerState
  /** The methods go on subclasses of this logger's own, so that a new item copies nothing. */
  readonly #prototypes: object[]

  constructor(logger: LoggerState, settings: OutputSettings, logFailure: LogFailure) {
    const safe = (name: string | undefined): string | undefined =>
      typeof name === 'string' ? settings.redact(name) : name
    const factory: Factory = {
      item: (name, todo) => new LogItem(safe(name), todo),
      stream: (name, size) => new LogStream(safe(name), size),
      group: (name) => new LogGroup(safe(name)),
    }
    class LogItem extends Tracker {}
    class LogStream extends TrackerStream {}
    class LogGroup extends TrackerGroup {
      override get [FACTORY](): Factory {
        return factory
      }
    }

    this.#logger = logger
    this.#prototypes = [LogItem.prototype, LogStream.prototype, LogGroup.prototype]
    this.root = factory.group() as LoggedTrackers['root']
    this.tree = this.root[WORK]
    this.tree.feed.onFailure = reportFailures(logger, logFailure)
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(logger))) {
      if (typeof value === 'function') this.share(name)
    }
  }

  /** Gives every member a method of the logger's, unless it has its own by that name. */
  share(name: string): void {
    const logger = this.#logger
    const takesOver = NEWER_METHODS.has(name) && Object.hasOwn(logger.levels, name)
    if (!takesOver && NOT_SHARED.includes(name)) return
    const forward = (...args: unknown[]): unknown => (logger as unknown as Methods)[name]?.(...args)
    for (const prototype of this.#prototypes) {
      if (takesOver || !(name in prototype)) Object.assign(prototype, { [name]: forward })
    }
  }
}
