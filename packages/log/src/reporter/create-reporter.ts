import { checkFunction, during, invalid, isObject, lazy } from '@gaugekit/gauge/internal/basics'
import { ExecError } from '../exec/exec-error'
import { ANYTHING, checkOptions } from '../options/rules'
import { addCapturer } from '../outputs/capture'
import { addSecretTo } from '../outputs/options'
import { captureProcLog, type ProcLogTarget } from '../records/proc-log'
import { errorAtCall } from '../records/stacks'
import type { TaskCore } from '../tasks/life/task-core'
import type { LineMethod, Reporter, ReporterOptions } from './contract/types'
import type { TaskFactory } from './handles/task-factory'
import type { Helper } from './handles/task-handle'
import { Outputs } from './lines/outputs'
import { Printer } from './lines/printer'
import { type Context, joinScopes, NO_CONTEXT, Recorder } from './lines/recorder'
import { configureReporter, levelNamed } from './settings/configure'
import { type LineLevel, RANKS, ReporterSettings } from './settings/settings'
import type { TaskTree } from './task-tree'

/** A program that only prints lines loads none of these, and so not the screen either. */
const load = {
  tasks: () => require('./task-tree') as typeof import('./task-tree'),
  listener: () => require('./lines/listener') as typeof import('./lines/listener'),
  capturer: () => require('./lines/capturer') as typeof import('./lines/capturer'),
}

/** npm's other levels tell of requests and timings, which are detail here. */
const PROC_LOG_LEVELS = new Map<string, LineLevel>([
  ['error', 'error'],
  ['warn', 'warn'],
  ['notice', 'info'],
  ['info', 'info'],
])

export function createReporter(options?: ReporterOptions): Reporter {
  const reporter = assemble(new ReporterSettings())
  if (options !== undefined) reporter.configure(options)
  return reporter
}

/** The reporter that the package exports, whose lines another reporter may capture. */
export function createDefaultReporter(): Reporter {
  const settings = new ReporterSettings()
  settings.isDefault = true
  return assemble(settings)
}

/** Makes a reporter's parts, and hands each what it uses. */
function assemble(settings: ReporterSettings): Reporter {
  const printer = new Printer(settings)
  const outputs = new Outputs(settings, printer)
  const recorder = new Recorder(settings, outputs)
  let tree: TaskTree | undefined
  const tasks = (): TaskTree => (tree ??= new (load.tasks().TaskTree)(settings, printer, outputs, recorder))
  const callerOf = (): TaskCore | undefined => tree?.nesting.caller

  function configure(changes: ReporterOptions): void {
    configureReporter(settings, changes, recorder.warn)
    outputs.choose()
    tree?.relocate()
  }

  const onRecord: Reporter['onRecord'] = (callback, options = {}) => {
    checkFunction('listener', callback)
    checkOptions(options, { level: ANYTHING })
    const lowest = RANKS[levelNamed(options.level ?? 'debug')]
    const output = new (load.listener().RecordListener)(callback, recorder.warn)
    const remove = outputs.addListener({ output, lowest })
    return () => {
      remove()
      output.close()
    }
  }

  function withContext(context: Context): Reporter {
    const { fields, scope } = context
    const factory = lazy(() => tasks().factoryWith(context))
    /** Where a call on the reporter goes, and what makes its tasks. */
    function place(): { parent: TaskCore; maker: TaskFactory } {
      const caller = callerOf()
      const maker = caller?.fields ? tasks().factoryWith(within(caller, context)) : factory()
      return { parent: caller ?? tasks().root, maker }
    }
    function log(level: LineLevel, own: Context, args: unknown[]): void {
      const caller = callerOf()
      caller?.noteLine(level)
      recorder.log(level, caller?.name ?? '', caller?.fields ? within(caller, own) : own, args)
    }
    const line =
      (level: LineLevel): LineMethod =>
      (...args) =>
        log(level, context, args)
    const helper = <Name extends Helper>(name: Name) =>
      ((...args: unknown[]) => {
        const { parent, maker } = place()
        return maker.help(name, parent, args)
      }) as Reporter[Name]
    const procLogTarget = lazy(() =>
      procLogTargetOf(printer, (level, prefix, args) => {
        // The reporter that captures these lines listens to proc-log itself.
        if (!settings.capturer) log(level, { fields, scope: joinScopes(scope, prefix) }, args)
      }),
    )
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
        return withContext({ fields: { ...fields, ...recorder.toFields(more) }, scope })
      },
      scope(name) {
        if (typeof name !== 'string') throw invalid('scope', name, 'a string')
        return withContext({ fields, scope: joinScopes(scope, name) })
      },
      isEnabled(name) {
        const level = levelNamed(name)
        return level !== 'silent' && outputs.wants(level, scope)
      },
      addSecret: (secret) => addSecretTo(settings, secret),
      onRecord,
      snapshot: () => tree?.snapshot() ?? [],
      suspend: (callback) => during(printer.suspension.begin, callback),
      captureProcLog: () => captureProcLog(process, procLogTarget()),
      captureLogs() {
        const capturer = load.capturer().capturerOf(settings, outputs, recorder, context, callerOf)
        const ends = [addCapturer(capturer), captureProcLog(process, procLogTarget())]
        return () => {
          for (const end of ends) end()
        }
      },
    }
  }

  return withContext(NO_CONTEXT)
}

/** Under `nest`, a call has the fields of the calling task too. */
function within(caller: TaskCore, { fields, scope }: Context): Context {
  return { fields: { ...caller.fields, ...fields }, scope }
}

function procLogTargetOf(
  { suspension }: Printer,
  log: (level: LineLevel, prefix: string, args: unknown[]) => void,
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
