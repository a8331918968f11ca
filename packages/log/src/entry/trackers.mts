import trackers from './trackers.js'

export default trackers
export const {
  /** A count of work done, out of work to do. */
  Tracker,
  /** The weighted sum of other trackers. */
  TrackerGroup,
  /** A stream that passes data through, and counts it. */
  TrackerStream,
} = trackers
export type Tracker = trackers.Tracker
export type TrackerGroup = trackers.TrackerGroup
export type TrackerStream = trackers.TrackerStream
