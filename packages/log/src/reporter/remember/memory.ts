import { attempt } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Foresight } from '../../display/outlines/task-rows'
import { isRoot, visibleParentOf } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'
import { Forecast } from './forecast'
import { keyOf } from './hash'
import { MemberCollector, timeIn } from './member-times'
import { type MemberTimes, type Times, TimesFile } from './times-file'

/** A shorter task needs no time left. So a run of cache hits also leaves the times of the last real run. */
const MIN_STORED_MS = 1000
/** With fewer of its members known than this, a map is another job. */
const MIN_KNOWN_SHARE = 0.5
/** In a flood of top-level tasks, the file is written for only so many in a second, and for the last. */
const WRITES_PER_SECOND = 20

/** What is known of a task in this run. */
interface Seen {
  /** For its path of names, as they were when it began. */
  readonly key: string
  /** The map or the list that it is a member of. */
  readonly group: Seen | undefined
  readonly before: Times | undefined
  collector?: MemberCollector
  forecast?: Forecast | undefined
  /** The number of its subtasks that had no name. Their order tells them apart. */
  unnamed: number
}

/** Keeps how long one reporter's tasks took, and says what to expect of them now. */
export class Memory implements Foresight {
  readonly path: string
  readonly #file: TimesFile
  readonly #seen = new WeakMap<TaskView, Seen>()
  readonly #unsaved = new Map<string, Times>()
  #known: Map<string, Times> | undefined
  #writes = { second: -1, count: 0 }

  constructor(path: string, warn: (message: string) => void) {
    this.path = path
    this.#file = new TimesFile(path, warn)
  }

  began(task: TaskView): void {
    this.#see(task)
  }

  ended(task: TaskView, now: number): void {
    const seen = this.#see(task)
    const { group, before, key } = seen
    const took = task.ending?.took ?? 0
    // The time of several attempts says little about the next run.
    const hasSucceeded = task.outcome === 'done' && !task.retrying
    if (group) {
      group.collector?.add(key, took, hasSucceeded)
      group.forecast?.finish(timeIn(group.before?.members as MemberTimes, key), took)
    } else if (took >= MIN_STORED_MS) {
      const members = seen.collector?.toTimes(took, hasSucceeded, before?.members)
      const times = {
        at: Math.floor(Date.now() / 1000),
        ms: hasSucceeded ? Math.round(took) : before?.ms,
        members,
      }
      if (hasSucceeded || members) this.#unsaved.set(key, times)
    }
    if (isRoot(visibleParentOf(task))) this.#save(task.parent as TaskView, now)
  }

  timeLeftOf(task: TaskView, now: number): number | undefined {
    const { forecast, before } = this.#seen.get(task) ?? {}
    if (!forecast || !before?.members) return undefined
    let running = 0
    for (const member of task.running) {
      const seen = this.#seen.get(member)
      if (seen?.group)
        running += forecast.usedBy(timeIn(before.members, seen.key), now - (member.startedAt ?? now))
    }
    return forecast.timeLeft(now - (task.startedAt ?? now), running)
  }

  usualTimeOf(task: TaskView): number | undefined {
    const seen = this.#seen.get(task)
    const byKey = seen?.group?.before?.members?.byKey
    return byKey && Object.hasOwn(byKey, seen.key) ? byKey[seen.key] : seen?.before?.ms
  }

  #see(task: TaskView): Seen {
    const known = this.#seen.get(task)
    if (known) return known
    const parent = task.parent && !isRoot(task.parent) ? this.#see(task.parent) : undefined
    const group = task.traits.isScheduled ? parent : undefined
    const name = toText(task.name) || (parent && !group ? `#${parent.unnamed++}` : '')
    const key = keyOf(name, parent?.key)
    const seen: Seen = { key, group, before: group ? undefined : this.#times.get(key), unnamed: 0 }
    this.#seen.set(task, seen)
    if (task.traits.schedulesMembers) {
      seen.collector = new MemberCollector()
      seen.forecast = seen.before?.members && forecastOf(task, key, seen.before.members)
    }
    return seen
  }

  get #times(): Map<string, Times> {
    if (!this.#known) {
      // The file's warning may start a listener, and that a task.
      this.#known = new Map()
      this.#known = this.#file.read()
    }
    return this.#known
  }

  #save(parent: TaskView, now: number): void {
    if (this.#unsaved.size === 0) return
    const second = Math.floor(now / 1000)
    if (second !== this.#writes.second) this.#writes = { second, count: 0 }
    if (++this.#writes.count > WRITES_PER_SECOND && parent.running.size > 0) return
    this.#file.update(this.#unsaved)
    // A program that runs the job again, as a watcher does, then goes by this run.
    for (const [key, times] of this.#unsaved) this.#times.set(key, times)
    this.#unsaved.clear()
  }
}

function forecastOf(group: TaskView, groupKey: string, before: MemberTimes): Forecast | undefined {
  const { count, mean, parallel, byKey } = before
  const isRemembered = (name: unknown): boolean => Object.hasOwn(byKey, keyOf(toText(name), groupKey))
  const names = attempt(() => group.scheduler?.namesAhead(isRemembered))
  if (!names) {
    const units = group.node.plan?.units ?? Infinity
    return new Forecast(mean * (units < Infinity ? units : count), parallel)
  }
  let [work, known] = [0, 0]
  for (const name of names) {
    const key = keyOf(toText(name), groupKey)
    work += timeIn(before, key)
    known += Number(Object.hasOwn(byKey, key))
  }
  // Of a very large map, only the slowest members have their names remembered.
  const knowable = Math.min(1, Object.keys(byKey).length / count)
  return known >= MIN_KNOWN_SHARE * knowable * names.length ? new Forecast(work, parallel) : undefined
}
