import type * as types from '../reporter/contract/types.js'
import loaded from './reporter.js'

const reporter: types.DefaultReporter = loaded

export default reporter
export const { createReporter, ExecError } = reporter
export type ExecError = types.ExecError
export type {
  ExecOptions,
  Level,
  MapOptions,
  Reporter,
  ReporterOptions,
  RetryOptions,
  Step,
  StepsOptions,
  Task,
  TaskOptions,
  Theme,
  TrackOptions,
} from '../reporter/contract/types.js'
