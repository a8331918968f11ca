import type { DefaultReporter } from '../reporter/contract/types.js'
import loaded from './reporter.js'

const reporter: DefaultReporter = loaded

export default reporter
export const { createReporter } = reporter
export type {
  ExecError,
  ExecOptions,
  Level,
  Reporter,
  ReporterOptions,
  Task,
  TaskOptions,
} from '../reporter/contract/types.js'
