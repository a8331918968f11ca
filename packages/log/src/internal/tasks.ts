// A file of its own in the build, so that a program which only logs does not parse it.
import type * as progress from '../progress/progress'

export { LoggedTrackers } from '../logger/logged-trackers'
export { Tracker } from '../trackers/tracker'
export { TrackerGroup } from '../trackers/tracker-group'
export { TrackerStream } from '../trackers/tracker-stream'

export function loadProgress(): typeof progress {
  return require('../progress/progress')
}
