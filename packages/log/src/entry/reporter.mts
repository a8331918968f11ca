import type * as types from '../reporter/contract/types.js'
import loaded from './reporter.js'

const reporter: types.DefaultReporter = loaded

export default reporter
export const { createReporter, ExecError } = reporter
export type ExecError = types.ExecError
export type {
  ExecOptions,
  Level,
  Reporter,
  ReporterOptions,
  Task,
  TaskOptions,
} from '../reporter/contract/types.js'
