import { lazy } from '@gaugekit/gauge/internal/lines'

export const tasks = lazy(() => require('../internal/tasks') as typeof import('../internal/tasks'))
export const extras = lazy(() => require('../internal/extras') as typeof import('../internal/extras'))
