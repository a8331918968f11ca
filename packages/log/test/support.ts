import log from '@gaugekit/log'
import { createClock, createPipe, createTerminal } from '@gaugekit/testing'

const loggers = []
afterEach(() => {
  for (const logger of loggers.splice(0)) logger.disableProgress()
})

export function piped(options = {}) {
  const pipe = createPipe()
  const clock = createClock()
  const logger = log.createLogger({ stream: pipe.stream, clock, ...options })
  loggers.push(logger)
  return { log: logger, clock, pipe, lines: () => pipe.text().split('\n').slice(0, -1) }
}

export function onTerminal(size = {}, options = {}) {
  const terminal = createTerminal(size)
  const { log: logger, clock } = piped({ stream: terminal.stream, progress: 'tree', ...options })
  /** The screen a frame later, with each spinner as `*`. */
  const nextFrame = async () => {
    clock.tick(50)
    return (await terminal.lines()).map((line) => line.replace(/[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏]/, '*'))
  }
  return { log: logger, terminal, clock, nextFrame }
}

export function fresh(name) {
  let loaded
  jest.isolateModules(() => {
    loaded = require(name)
  })
  return loaded
}

export function deferred() {
  const handles = {}
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }))
  return { promise, ...handles }
}

export const turn = () => new Promise((resolve) => setImmediate(resolve))
