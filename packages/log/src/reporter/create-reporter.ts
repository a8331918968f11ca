import { during, invalid, isObject, lazy } from '@gaugekit/gauge/internal/basics'
import { ExecError } from '../exec/exec-error'
import type { Fields } from '../records/entry'
import { captureProcLog, type ProcLogTarget } from '../records/proc-log'
import { errorAtCall } from '../records/stacks'
import type { Task } from '../tasks/life/task'
import type { LineMethod, Reporter, ReporterOptions } from './contract/types'
import type { TaskFactory } from './handles/task-factory'
import type { Helper } from './handles/task-handle'
import { Outputs } from './lines/outputs'
import { Printer } from './lines/printer'
import { Recorder } from './lines/recorder'
import { configureReporter } from './settings/configure'
import { type LineLevel, ReporterSettings } from './settings/settings'
import type { TaskTree } from './task-tree'

/** A program that only prints lines loads neither the tasks nor the screen. */
const loadTasks = () => require('./task-tree') as typeof import('./task-tree')

/** npm's other levels tell of requests and timings, which are detail here. */
const PROC_LOG_LEVELS = new Map<string, LineLevel>([
  ['error', 'error'],
  ['warn', 'warn'],
  ['notice', 'info'],
  ['info', 'info'],
])

/** Makes a reporter's parts, and hands each what it uses. */
export function createReporter(options?: ReporterOptions): Reporter {
  const settings = new ReporterSettings()
  const printer = new Printer(settings)
  const outputs = new Outputs(settings, printer)
  const recorder = new Recorder(settings, outputs)
  let list: TaskTree | undefined
  const tasks = (): TaskTree => (list ??= new (loadTasks().TaskTree)(settings, printer, outputs, recorder))

  function configure(changes: ReporterOptions): void {
    configureReporter(settings, changes, recorder.warn)
    outputs.choose()
    list?.relocate()
  }

  function withFields(fields: Fields | undefined): Reporter {
    const factory = lazy(() => tasks().factoryWith(fields))
    /** Where a call on the reporter goes, and what makes its tasks. */
    function place(): { parent: Task; maker: TaskFactory } {
      const { root, nesting } = tasks()
      const { caller } = nesting
      const maker = caller?.fields ? tasks().factoryWith({ ...caller.fields, ...fields }) : factory()
      return { parent: caller ?? root, maker }
    }
    function log(level: LineLevel, prefix: string, args: unknown[]): void {
      const caller = list?.nesting.caller
      if (caller) place().maker.log(caller, level, args, prefix)
      else recorder.log(level, prefix, fields, args)
    }
    const line =
      (level: LineLevel): LineMethod =>
      (...args) =>
        log(level, '', args)
    const helper = <Name extends Helper>(name: Name) =>
      ((...args: unknown[]) => {
        const { parent, maker } = place()
        return maker.help(name, parent, args)
      }) as Reporter[Name]
    const procLogTarget = lazy(() => procLogTargetOf(log, printer))
    // These are closures, so that a program can pass them around without their reporter.
    return {
      debug: line('debug'),
      info: line('info'),
      success: line('success'),
      warn: line('warn'),
      error: line('error'),
      run: ((...args: unknown[]) => tasks().run(factory(), args)) as Reporter['run'],
      task: ((name, callback, given) => {
        const { parent, maker } = place()
        return maker.task(parent, name, callback, given)
      }) as Reporter['task'],
      start(name, given) {
        const { parent, maker } = place()
        return maker.start(parent, name, given)
      },
      exec: function exec(...args: unknown[]) {
        const { parent, maker } = place()
        return maker.exec(parent, args, errorAtCall(new ExecError(), exec))
      } as Reporter['exec'],
      prompt: ((callback) => {
        const { parent, maker } = place()
        return maker.prompt(parent, callback)
      }) as Reporter['prompt'],
      defer: (...args: unknown[]) => tasks().defer(factory(), args),
      map: helper('map'),
      steps: helper('steps'),
      track: helper('track'),
      ExecError,
      configure,
      child(more) {
        if (!isObject(more)) throw invalid('fields', more, 'an object')
        return withFields({ ...fields, ...recorder.toFields(more) })
      },
      suspend: (callback) => during(printer.suspension.begin, callback),
      captureProcLog: () => captureProcLog(process, procLogTarget()),
    }
  }

  if (options !== undefined) configure(options)
  return withFields(undefined)
}

function procLogTargetOf(
  log: (level: LineLevel, prefix: string, args: unknown[]) => void,
  { suspension }: Printer,
): ProcLogTarget {
  let endPause: (() => void) | undefined
  return {
    log: (level, prefix, args) => log(PROC_LOG_LEVELS.get(level) ?? 'debug', prefix, args),
    pause() {
      endPause ??= suspension.begin()
    },
    resume() {
      endPause?.()
      endPause = undefined
    },
    suspend: suspension.begin,
  }
}
