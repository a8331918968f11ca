import { Tracker as TrackerClass } from '../trackers/tracker'
import { TrackerGroup as TrackerGroupClass } from '../trackers/tracker-group'
import { TrackerStream as TrackerStreamClass } from '../trackers/tracker-stream'

const trackers = { Tracker: TrackerClass, TrackerGroup: TrackerGroupClass, TrackerStream: TrackerStreamClass }

declare namespace trackers {
  export type Tracker = TrackerClass
  export type TrackerGroup = TrackerGroupClass
  export type TrackerStream = TrackerStreamClass
}

export = trackers
