import { toText } from '@gaugekit/gauge/internal/text'
import type { OutputSettings } from '../outputs/settings'
import { isError, read } from '../records/errors'
import type { Group } from '../work/group'
import type { Work } from '../work/work'
import type { LogGroup, LoggerState } from './contract/types'
import { NEWER_METHODS } from './lines/levels'
import { Tracker } from './trackers/tracker'
import { FACTORY, WORK } from './trackers/tracker-base'
import { type Factory, TrackerGroup } from './trackers/tracker-group'
import { TrackerStream } from './trackers/tracker-stream'

type Methods = Record<string, (...args: unknown[]) => unknown>

type LogFailure = (prefix: string | undefined, args: unknown[], error: unknown) => void

/** These belong to the root of the tree. */
const NOT_SHARED = ['newItem', 'newStream', 'newGroup', 'track', 'map', 'steps']

/** One logger's tree of trackers, whose members can stand in for the logger. */
export class LoggedTrackers {
  readonly root: LogGroup
  readonly tree: Group

  readonly #logger: LoggerState
  readonly #logFailure: LogFailure
  /** The methods go on subclasses of this logger's own, so that a new item copies nothing. */
  readonly #prototypes: object[]
  readonly #reported = new WeakSet<object>()
  #lastReported: unknown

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
    this.#logFailure = logFailure
    this.#prototypes = [LogItem.prototype, LogStream.prototype, LogGroup.prototype]
    this.root = factory.group() as LoggedTrackers['root']
    this.tree = this.root[WORK]
    this.tree.feed.onFailure = (work, error, rethrown) => this.#report(work, error, rethrown)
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

  #report(work: Work, error: unknown, rethrown: boolean): void {
    // An error that the program will catch needs a line only where a row vanishes, and only the first time.
    if (rethrown && (!this.#logger.progressEnabled || this.#wasReported(error))) return
    const reason = toText(isError(error) ? read(error, 'message') : error)
    this.#logFailure(work.label, reason ? ['failed: %s', reason] : ['failed'], error)
    if (typeof error === 'object' && error !== null) this.#reported.add(error)
    else this.#lastReported = error
  }

  #wasReported(error: unknown): boolean {
    return typeof error === 'object' && error !== null
      ? this.#reported.has(error)
      : error === this.#lastReported
  }
}
