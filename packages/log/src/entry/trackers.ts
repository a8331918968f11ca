import {
  Tracker as TrackerClass,
  TrackerGroup as TrackerGroupClass,
  TrackerStream as TrackerStreamClass,
} from '../internal/tasks'

const trackers = { Tracker: TrackerClass, TrackerGroup: TrackerGroupClass, TrackerStream: TrackerStreamClass }

declare namespace trackers {
  export type Tracker = TrackerClass
  export type TrackerGroup = TrackerGroupClass
  export type TrackerStream = TrackerStreamClass
}

export = trackers
