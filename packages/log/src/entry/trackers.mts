import trackers from './trackers.js'

export default trackers
export const { Tracker, TrackerGroup, TrackerStream } = trackers
export type Tracker = trackers.Tracker
export type TrackerGroup = trackers.TrackerGroup
export type TrackerStream = trackers.TrackerStream
