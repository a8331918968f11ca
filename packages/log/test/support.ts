import { spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTerminal as createPublicTerminal } from '@gaugekit/gauge/testing'
import log from '@gaugekit/log'
import { createReporter } from '@gaugekit/log/reporter'
import { createClock, createPipe, createTerminal, saveProgram } from '@gaugekit/testing'

const loggers = []
const reporters = []
afterEach(() => {
  for (const logger of loggers.splice(0)) logger.disableProgress()
  for (const reporter of reporters.splice(0)) reporter.configure({ stream: null, level: 'silent' })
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

/** A reporter on the public test terminal. `after` lets time pass, and gives the screen with each spinner as `*`. */
export function reporterOnTerminal(size = {}, options = {}) {
  const terminal = createPublicTerminal({ columns: 40, ...size })
  const reporter = createReporter({ ...terminal.options, ...options })
  reporters.push(reporter)
  const after = async (milliseconds = 0) => {
    await turn()
    terminal.tick(milliseconds)
    await turn()
    return (await terminal.lines()).map((line) => line.replace(/[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏]/, '*'))
  }
  return { reporter, terminal, after }
}

export function pipedReporter(options = {}) {
  const pipe = createPipe()
  const clock = createClock()
  const reporter = createReporter({ stream: pipe.stream, clock, env: { LANG: 'C.UTF-8' }, ...options })
  reporters.push(reporter)
  const lines = () => pipe.text().split('\n').slice(0, -1)
  return { reporter, clock, pipe, lines, records: () => lines().map((line) => JSON.parse(line)) }
}

/** For what only a FIFO can do, or what Linux would not do with Node's own pipes as another system does. */
export const withFifos = process.platform === 'linux' ? test : test.skip

export const ignore = () => {}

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

/** The command and arguments that run a function as a program. */
export const program = (...given) => [process.execPath, [saveProgram(...given)]]

/** Only a failing test waits long. */
export async function eventually(isReady) {
  for (const deadline = Date.now() + 30_000; !(await isReady()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Never saw ${isReady}`)
  }
}

/** A zombie has ended, whether or not anyone has collected it. */
export function isRunning(pid) {
  return /^[^Z\s]/.test(
    spawnSync('sh', ['-c', `cut -d' ' -f3 /proc/${pid}/stat || ps -o stat= -p ${pid}`]).stdout,
  )
}

/** The message of a call under redaction. */
export function redacted(args, redact = true) {
  const logger = log.createLogger({ redact, stream: null })
  logger.info('', ...args)
  return logger.record[0].message
}

export const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)

export const parse = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
