// A file of its own in the build, so that a program which only logs does not parse it.
import type * as progress from '../npmlog/progress/progress'

export { LoggedTrackers } from '../npmlog/trackers/logged-trackers'
export { Tracker } from '../npmlog/trackers/tracker'
export { TrackerGroup } from '../npmlog/trackers/tracker-group'
export { TrackerStream } from '../npmlog/trackers/tracker-stream'

export function loadProgress(): typeof progress {
  return require('../npmlog/progress/progress')
}
