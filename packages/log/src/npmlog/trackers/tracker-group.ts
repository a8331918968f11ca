import { invalid } from '@gaugekit/gauge/internal/basics'
import type { Helpers } from '../../tasks/contract/helpers'
import { Group } from '../../work/group'
import type { Work } from '../../work/work'
import { Foreign, fractionOf, type Unit } from './foreign'
import { map, type Place, steps, track } from './helpers'
import { Tracker } from './tracker'
import { announcing, FACTORY, TrackerBase, WORK } from './tracker-base'
import { TrackerStream } from './tracker-stream'

/** Makes a group's members. A logger's groups have their own, whose members can log. */
export interface Factory {
  item(name?: string, todo?: number): Tracker
  stream(name?: string, size?: number): TrackerStream
  group(name?: string): TrackerGroup
}

const BUILT_IN_COUNTS = [TrackerBase.prototype.completed, TrackerStream.prototype.completed]

const plainFactory: Factory = {
  item: (name, todo) => new Tracker(name, todo),
  stream: (name, size) => new TrackerStream(name, size),
  group: (name) => new TrackerGroup(name),
}

/** The weighted sum of other trackers. */
export class TrackerGroup extends TrackerBase {
  readonly [WORK]: Group = new Group(this)

  /** Counts a loop or a stream as you read it, as a member of this group. */
  declare track: Helpers<this>['track']
  /** Runs a callback for each value, several at a time, as a member of this group. */
  declare map: Helpers<this>['map']
  /** Runs steps in turn, as a member of this group. */
  declare steps: Helpers<this>['steps']

  get [FACTORY](): Factory {
    return plainFactory
  }

  /** The members that are not finished, and the latest 10,000 that are. */
  get trackers(): Unit[] {
    return this[WORK].members().map((link) => link.unit as Unit)
  }

  /** The group that this group is a member of. */
  get parentGroup(): TrackerGroup | null {
    return (this[WORK].link?.group.owner as TrackerGroup | undefined) ?? null
  }

  /** The sum of the members' weights. */
  get totalWeight(): number {
    return this[WORK].allTime.weight
  }

  /** Whether `finish` has been called. */
  get finished(): boolean {
    return this[WORK].closed
  }

  /** Adds a tracker as a member, and returns it. `weight` is its share, 1 unless you give it. */
  addUnit<Added extends Unit>(unit: Added, weight?: number): Added {
    if (typeof unit?.completed !== 'function' || typeof unit.on !== 'function') {
      throw invalid('unit', unit, 'a Tracker, TrackerGroup or TrackerStream')
    }
    const work = (unit as { [WORK]?: Work })[WORK]
    if (work && !BUILT_IN_COUNTS.includes(unit.completed)) followOverride(unit, work)
    this[WORK].add(work ?? new Foreign(unit), weight, unit)
    return unit
  }

  /** Adds a tracker for `todo` units of work. */
  newItem(name?: string, todo?: number, weight?: number): Tracker {
    return this.addUnit(this[FACTORY].item(name, todo), weight)
  }

  /** Adds a stream that counts the `size` bytes which pass through it. */
  newStream(name?: string, size?: number, weight?: number): TrackerStream {
    return this.addUnit(this[FACTORY].stream(name, size), weight)
  }

  /** Adds a group, whose progress is that of its members. */
  newGroup(name?: string, weight?: number): TrackerGroup {
    return this.addUnit(this[FACTORY].group(name), weight)
  }

  /** Finishes every member. */
  finish(): void {
    const group = this[WORK]
    group.closed = true
    // are-we-there-yet gives an empty group a member, and programs can see it.
    if (group.allTime.units === 0) this.addUnit(new Tracker(undefined, 1))
    group.finish()
  }

  /** The names from the root down to this group, with slashes between them. */
  nameInTree(): string {
    return this.parentGroup ? `${this.parentGroup.nameInTree()}/${this.name ?? ''}` : (this.name ?? '')
  }

  /** The tree as text, a line for each tracker. */
  debug(depth = 0): string {
    const line = (indent: number, name: unknown, unit: Unit): string =>
      `${' '.repeat(indent)}${name}: ${unit.completed()}\n`
    const below = this.trackers.map((unit) =>
      unit instanceof TrackerGroup ? unit.debug(depth + 1) : line(depth + 1, unit.name, unit),
    )
    return line(depth, this.name || 'top', this) + below.join('')
  }
}

function placeIn(group: TrackerGroup): Place {
  const factory = group[FACTORY]
  return {
    parent: group[WORK],
    group: (name) => factory.group(name)[WORK],
    item: (name, total) => factory.item(name, total)[WORK],
  }
}

for (const [name, helper] of Object.entries({ track, map, steps })) {
  Object.assign(TrackerGroup.prototype, {
    [name](this: TrackerGroup, ...args: unknown[]): unknown {
      return Reflect.apply(helper, undefined, [placeIn(this), ...args])
    },
  })
}

const followed = new WeakSet<Work>()

/** Has a tracker's groups count what its own `completed()` says, where a subclass has overridden that. */
function followOverride(unit: Unit, work: Work): void {
  if (followed.has(work)) return
  followed.add(work)
  work.claimedFraction = () => {
    // Reading the fraction brings the work's other numbers up to date.
    work.fraction()
    return fractionOf(unit)
  }
  // A subclass with its own state reports a change by emitting the event itself.
  unit.on('change', (name) => {
    if (announcing.work === work) return
    // The tracker's own listeners have been called, so only its groups are notified.
    const { listener } = work
    work.listener = undefined
    work.changed(name)
    work.listener = listener
  })
}
