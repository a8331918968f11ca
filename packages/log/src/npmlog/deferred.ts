import { lazy } from '@gaugekit/gauge/internal/basics'

export const json = lazy(() => require('../outputs/json') as typeof import('../outputs/json'))
