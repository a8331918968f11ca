import { EventEmitter } from 'node:events'
import { during, invalid } from '@gaugekit/gauge/internal/basics'
import type { LevelMethod, Logger, LoggerMethods, LoggerState, Options } from './contract/types'
import { Core } from './core'
import { BUILT_IN_LEVELS, NEWER_METHODS } from './lines/levels'

export function createLogger(options?: Options): Logger {
  const logger = new EventEmitter() as Logger
  const core = new Core(logger)
  const property = { enumerable: true, configurable: true }
  define(logger, { ...initialState(), ...methodsOf(core) })
  Object.defineProperties(logger, {
    stream: {
      ...property,
      get: () => core.settings.stream,
      set(stream) {
        core.settings.stream = stream
        core.moveProgress()
      },
    },
    gauge: { ...property, get: () => core.progress.gauge },
    tracker: { ...property, get: () => core.trackers.root },
  })
  for (const [name, rank, style, display] of BUILT_IN_LEVELS)
    logger.addLevel(name, rank, style && { ...style }, display)
  if (options !== undefined) logger.configure(options)
  return logger
}

/** Object.assign would turn an object with this many keys into a hash table, and slow every log call. */
function define(logger: object, properties: object): void {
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

/** Closures, not a class: programs pass these around without their logger, and replace them. */
function methodsOf(core: Core): LoggerMethods {
  const { logger, settings, pipeline } = core
  const force = (setting: 'forcedColor' | 'forcedUnicode', value: boolean) => (): void => {
    settings[setting] = value
    core.loadedProgress?.restyle()
  }
  const setProgress = (enabled: boolean) => (): void => {
    logger.progressEnabled = enabled
    core.syncProgress()
  }
  const onRoot = <Name extends 'newItem' | 'newStream' | 'newGroup' | 'track' | 'map' | 'steps'>(
    name: Name,
  ) =>
    ((...args: unknown[]) =>
      Reflect.apply(core.trackers.root[name], core.trackers.root, args)) as LoggerMethods[Name]

  return {
    log: (level, prefix, ...message) => pipeline.log(level, prefix, message),
    emitLog: pipeline.emitLog,
    write: core.printer.write,
    addLevel(level, rank, style, display) {
      if (Number.isNaN(Number(rank))) throw invalid(`rank for level "${level}"`, rank, 'a number')
      const name = String(level)
      logger.levels[name] = rank
      logger.style[name] = style
      logger.disp[name] = display ?? level
      if (name in logger && !NEWER_METHODS.has(name)) return
      const method: LevelMethod = (...args) => logger.log(level as string, ...args)
      define(logger, { [name]: method })
      core.loadedTrackers?.share(name)
    },
    pause() {
      pipeline.paused = true
      core.syncProgress()
    },
    resume() {
      if (!pipeline.paused) return
      pipeline.paused = false
      pipeline.flush()
      core.syncProgress()
    },
    suspend: (callback) => during(() => core.suspend(), callback),

    useColor: () => settings.color,
    enableColor: force('forcedColor', true),
    disableColor: force('forcedColor', false),
    enableUnicode: force('forcedUnicode', true),
    disableUnicode: force('forcedUnicode', false),

    enableProgress: setProgress(true),
    disableProgress: setProgress(false),
    showProgress(name, completed) {
      if (logger.progressEnabled) core.progress.show(name, completed)
    },
    clearProgress(callback) {
      if (logger.progressEnabled) core.progress.clear()
      if (typeof callback === 'function') setImmediate(callback)
    },
    setGaugeTemplate: (template) => logger.gauge.setTemplate(template),
    setGaugeThemeset: (themes) => logger.gauge.setThemeset(themes),

    newItem: onRoot('newItem'),
    newStream: onRoot('newStream'),
    newGroup: onRoot('newGroup'),
    track: onRoot('track'),
    map: onRoot('map'),
    steps: onRoot('steps'),

    configure: (options) => (require('./configure') as typeof import('./configure')).configure(core, options),
    scope: (prefix) => (require('./scope') as typeof import('./scope')).createScope(logger, prefix),
    captureProcLog: () =>
      (require('../records/proc-log') as typeof import('../records/proc-log')).captureProcLog(core),
  }
}
