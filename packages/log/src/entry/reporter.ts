import type * as types from '../reporter/contract/types'
import { createDefaultReporter, createReporter } from '../reporter/create-reporter'

const reporter: types.DefaultReporter = Object.assign(createDefaultReporter(), { createReporter })

declare namespace reporter {
  export type Column = types.Column
  export type Figures = types.Figures
  export type DeferOptions = types.DeferOptions
  export type ExecError = types.ExecError
  export type ExecOptions = types.ExecOptions
  export type Level = types.Level
  export type LogRecord = types.LogRecord
  export type MapOptions<Value = unknown> = types.MapOptions<Value>
  export type Reporter = types.Reporter
  export type ReporterOptions = types.ReporterOptions
  export type RetryOptions = types.RetryOptions
  export type Step<Previous = unknown, Result = unknown> = types.Step<Previous, Result>
  export type StepsOptions = types.StepsOptions
  export type Theme = types.Theme
  export type TrackOptions = types.TrackOptions
  export type Task = types.Task
  export type TaskOptions = types.TaskOptions
  export type TaskSnapshot = types.TaskSnapshot
}

export = reporter
