import type * as types from '../reporter/contract/types.js'
import loaded from './reporter.js'

const reporter: types.DefaultReporter = loaded

export default reporter
export const {
  /** Makes a reporter that shares only the terminal with the others. */
  createReporter,
  /** The class of the errors that `exec` rejects with. */
  ExecError,
} = reporter
export type ExecError = types.ExecError
export type {
  Column,
  DeferOptions,
  ExecOptions,
  Figures,
  Level,
  LogRecord,
  MapOptions,
  Reporter,
  ReporterOptions,
  RetryOptions,
  Step,
  StepsOptions,
  Task,
  TaskOptions,
  TaskSnapshot,
  Theme,
  TrackOptions,
} from '../reporter/contract/types.js'
