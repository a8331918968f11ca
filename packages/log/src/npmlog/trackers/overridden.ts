import type { Work } from '../../work/work'
import { fractionOf, type Unit } from './foreign'
import { announcing } from './tracker-base'

const followed = new WeakSet<Work>()

/** Has a tracker's groups count what its own `completed()` says, where a subclass has overridden that. */
export function followOverride(unit: Unit, work: Work): void {
  if (followed.has(work)) return
  followed.add(work)
  work.claimedFraction = () => {
    // This brings its other readings up to date.
    work.fraction()
    return fractionOf(unit)
  }
  // A subclass with state of its own tells of a change by emitting the event itself.
  unit.on('change', (name) => {
    if (announcing.work === work) return
    // Its own listeners have heard, so only its groups are told.
    const { listener } = work
    work.listener = undefined
    work.changed(name)
    work.listener = listener
  })
}
