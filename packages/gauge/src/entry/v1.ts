import { GaugeV1 } from '../internal/bars'

export = GaugeV1
