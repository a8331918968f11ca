import { GaugeV1 } from '../v1/gauge'

export = GaugeV1
