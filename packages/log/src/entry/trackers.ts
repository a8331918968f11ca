import { Tracker as TrackerClass } from '../npmlog/trackers/tracker'
import { TrackerGroup as TrackerGroupClass } from '../npmlog/trackers/tracker-group'
import { TrackerStream as TrackerStreamClass } from '../npmlog/trackers/tracker-stream'

const trackers = {
  /** A count of work done, out of work to do. */
  Tracker: TrackerClass,
  /** The weighted sum of other trackers. */
  TrackerGroup: TrackerGroupClass,
  /** A stream that passes data through, and counts it. */
  TrackerStream: TrackerStreamClass,
}

declare namespace trackers {
  export type Tracker = TrackerClass
  export type TrackerGroup = TrackerGroupClass
  export type TrackerStream = TrackerStreamClass
}

export = trackers
