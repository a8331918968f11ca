import Gauge from './v1.js'

export default Gauge
export { Gauge }
export const { ascii, unicode } = Gauge
