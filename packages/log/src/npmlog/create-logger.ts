import { during, invalid, lazy, node } from '@gaugekit/gauge/internal/basics'
import type { Gauge } from '@gaugekit/gauge/internal/owned-gauge'
import { addSecretTo } from '../outputs/options'
import { captureProcLog, type ProcLogTarget } from '../records/proc-log'
import { configure } from './configure'
import { Settings } from './contract/settings'
import type { LevelMethod, Logger, LoggerMethods, LoggerState, Options } from './contract/types'
import { LateProperty } from './late-property'
import { BUILT_IN_LEVELS, NEWER_METHODS, rankOf } from './lines/levels'
import { emitQuietly, Pipeline } from './lines/pipeline'
import { LoggerPrinter } from './lines/printer'
import type { LoggedTrackers } from './logged-trackers'
import { displayMethods, trackerMethods } from './methods'
import { StandInDisplay } from './progress/stand-in-display'
import { ProgressSwitch } from './progress-switch'
import { createScope } from './scope'

/** A program that only logs loads neither of these. */
const load = {
  progress: () => require('./progress/progress') as typeof import('./progress/progress'),
  trackers: () => require('./logged-trackers') as typeof import('./logged-trackers'),
}

export function createLogger(options?: Options): Logger {
  const logger = assemble(new Settings())
  if (options !== undefined) logger.configure(options)
  return logger
}

/** The logger that the package exports, whose lines a reporter may capture. */
export function createDefaultLogger(): Logger {
  const settings = new Settings()
  settings.isDefault = true
  return assemble(settings)
}

/** Makes a logger's parts, hands each what it uses, and puts npmlog's methods in front of them. */
function assemble(settings: Settings): Logger {
  const logger = new node.events.EventEmitter() as Logger
  const printer = new LoggerPrinter(logger, settings)
  const pipeline = new Pipeline(logger, settings, printer)
  let loadedTrackers: LoggedTrackers | undefined
  const trackers = (): LoggedTrackers => {
    loadedTrackers ??= new (load.trackers().LoggedTrackers)(logger, settings, (prefix, args, error) =>
      pipeline.log('error', prefix, args, error),
    )
    return loadedTrackers
  }
  const tracker = new LateProperty(logger, 'tracker', () => trackers().root)
  const gauge: LateProperty<Gauge> = new LateProperty(logger, 'gauge', () => progress.builtIn.gauge)
  const progress = new ProgressSwitch(logger, pipeline, {
    builtIn: () => new (load.progress().Progress)(logger, settings, trackers().tree, printer),
    standIn: (active) => new StandInDisplay(logger, settings, active),
    wantsStandIn: () => gauge.isReplaced || tracker.isReplaced,
  })
  const procLogTarget = lazy(() => procLogTargetOf(logger, settings, pipeline.suspension.begin))

  // These are closures, not a class: programs pass them around without their logger, and replace them.
  const methods: LoggerMethods = {
    log: (level, prefix, ...message) => pipeline.log(level, prefix, message),
    emitLog: pipeline.emitLog,
    write: printer.write,
    addLevel(level, rank, style, display) {
      if (Number.isNaN(Number(rank))) throw invalid(`rank for level "${level}"`, rank, 'a number')
      const name = String(level)
      logger.levels[name] = rank
      logger.style[name] = style
      logger.disp[name] = display ?? level
      if (!(name in logger) || NEWER_METHODS.has(name)) {
        const method: LevelMethod = (...args) => logger.log(level as string, ...args)
        define(logger, { [name]: method })
        loadedTrackers?.share(name)
      }
      // `import * as log` compiles to a copy of the logger, and the method is then looked for on that.
      if (Object(this) === this && !(name in this)) Reflect.set(this, name, logger[name])
    },
    pause() {
      pipeline.paused = true
      progress.sync()
    },
    resume() {
      if (!pipeline.paused) return
      pipeline.paused = false
      pipeline.flush()
      progress.sync()
    },
    suspend: (callback) => during(pipeline.suspension.begin, callback),
    ...displayMethods(logger, settings, progress),
    ...trackerMethods(trackers, () => (tracker.isReplaced ? logger.tracker : undefined)),
    configure(changes) {
      const warnOfFile = (message: string): void => pipeline.log('warn', 'logfile', [message])
      configure({ logger, settings, warnOfFile, relocateProgress: progress.relocate }, changes)
    },
    addSecret: (secret) => addSecretTo(settings, secret),
    scope: (prefix) => createScope(logger, prefix),
    captureProcLog: () => captureProcLog(process, procLogTarget()),
  }

  const property = { enumerable: true, configurable: true }
  define(logger, { ...initialState(), ...methods })
  Object.defineProperties(logger, {
    stream: {
      ...property,
      get: () => settings.stream,
      set(stream) {
        settings.stream = stream
        progress.relocate()
      },
    },
    gauge: gauge.descriptor,
    tracker: tracker.descriptor,
    emit: { value: emitQuietly, writable: true, configurable: true },
  })
  for (const [name, rank, style, display] of BUILT_IN_LEVELS)
    logger.addLevel(name, rank, style && { ...style }, display)
  return logger
}

/** Object.assign would turn an object with this many keys into a hash table, and slow every log call. */
export function define(logger: object, properties: object): void {
  Object.defineProperties(logger, Object.getOwnPropertyDescriptors(properties))
}

function initialState(): LoggerState {
  return {
    level: 'info',
    levels: {},
    disp: {},
    style: {},
    heading: '',
    headingStyle: { fg: 'white', bg: 'black' },
    prefixStyle: { fg: 'magenta' },
    record: [],
    maxRecordSize: 10_000,
    progressEnabled: false,
  }
}

function procLogTargetOf(logger: Logger, settings: Settings, suspend: () => () => void): ProcLogTarget {
  return {
    log(level, prefix, args) {
      // The reporter that captures these lines listens to proc-log itself.
      if (!settings.capturer && rankOf(logger, level) !== undefined) logger.log(level, prefix, ...args)
    },
    pause: () => logger.pause(),
    resume: () => logger.resume(),
    suspend,
  }
}
