import { Tracker as TrackerClass } from '../npmlog/trackers/tracker'
import { TrackerGroup as TrackerGroupClass } from '../npmlog/trackers/tracker-group'
import { TrackerStream as TrackerStreamClass } from '../npmlog/trackers/tracker-stream'

const trackers = { Tracker: TrackerClass, TrackerGroup: TrackerGroupClass, TrackerStream: TrackerStreamClass }

declare namespace trackers {
  export type Tracker = TrackerClass
  export type TrackerGroup = TrackerGroupClass
  export type TrackerStream = TrackerStreamClass
}

export = trackers
