import type * as types from '../reporter/contract/types'
import { createReporter } from '../reporter/create-reporter'

const reporter: types.DefaultReporter = Object.assign(createReporter(), { createReporter })

declare namespace reporter {
  export type ExecError = types.ExecError
  export type ExecOptions = types.ExecOptions
  export type Level = types.Level
  export type Reporter = types.Reporter
  export type ReporterOptions = types.ReporterOptions
  export type Task = types.Task
  export type TaskOptions = types.TaskOptions
}

export = reporter
