import Gauge from './v1.js'

export default Gauge
export { Gauge }
export const {
  /** The theme for terminals without Unicode. */
  ascii,
  /** The theme for terminals with Unicode. */
  unicode,
} = Gauge
