import { runOnPty, runPiped, saveProgram } from '@gaugekit/testing'
import { BAR, withBar } from '../../support'

const worker = () =>
  saveProgram(() => {
    const { parentPort } = require('node:worker_threads')
    const [log, reporter] = ['log', 'log/reporter'].map((name) => require(`@gaugekit/${name}`))
    for (let line = 0; line < 50; line++) log.info('', line) ?? reporter.info('info %d', line)
    parentPort.postMessage('logged')
    for (;;);
  })
const LINES = Array.from({ length: 100 }, (_, index) => `info ${index >> 1}`)

describe("a worker's lines", () => {
  test.each(['terminate', 'exit'])('all land above the bars before %s', async (how) => {
    const program = (gauge, path, ending) => {
      const thread = new (require('node:worker_threads').Worker)(path)
      thread.on('message', () => (ending === 'exit' ? process.exit() : thread.terminate()))
      thread.on('exit', () => setTimeout(() => gauge.finish(), 100))
    }
    const run = runOnPty(withBar(program, worker(), how))
    await run.exited
    expect(await run.lines()).toEqual(['start', ...LINES, ...(how === 'exit' ? [] : [BAR])])
  })

  test('are still captured with stderr: true', () => {
    const program = (path) => {
      const thread = new (require('node:worker_threads').Worker)(path, { stderr: true })
      thread.on('message', () => thread.terminate()).stderr.pipe(process.stdout)
    }
    expect(runPiped(saveProgram(program, worker()))).toMatchObject({
      stdout: `${LINES.join('\n')}\n`,
      stderr: '',
    })
  })
})

describe('an exit with lines still under way', () => {
  const COUNT = 3000
  const MANY = Array.from({ length: COUNT }, (_, index) => `info ${index}`)
  const flood = (count) =>
    saveProgram((last) => {
      const { workerData } = require('node:worker_threads')
      const log = require('@gaugekit/log')
      for (let line = 0; ; line++) {
        log.info('', line)
        if (line === last) Atomics.store(workerData, 0, 1) && Atomics.notify(workerData, 0)
        if (line === last && workerData[1] === 0) return
      }
    }, count - 1)
  const blockThenExit = (path, endless, options) => {
    require('@gaugekit/log').info('', 'first')
    const workerData = new Int32Array(new SharedArrayBuffer(8)).fill(Number(endless), 1)
    ;new (require('node:worker_threads').Worker)(path, { workerData, ...options })
    Atomics.wait(workerData, 0, 0)
    process.exit(3)
  }

  test('prints them all', () => {
    expect(runPiped(saveProgram(blockThenExit, flood(COUNT), false, {}))).toMatchObject({
      status: 3,
      stderr: `info first\n${MANY.join('\n')}\n`,
    })
  })

  test('prints them above the bars, which then go', async () => {
    const program = (_gauge, path) => {
      const workerData = new Int32Array(new SharedArrayBuffer(8))
      ;new (require('node:worker_threads').Worker)(path, { workerData })
      Atomics.wait(workerData, 0, 0)
      process.exit()
    }
    const run = runOnPty(withBar(program, flood(200)))
    await run.exited
    expect(await run.lines()).toEqual(['start', ...MANY.slice(0, 200)])
  })

  test('keeps a captured worker off stderr', () => {
    expect(runPiped(saveProgram(blockThenExit, flood(10), false, { stderr: true })).stderr).toBe(
      'info first\n',
    )
  })

  test('is not held up by a worker that never stops', () => {
    const program = saveProgram(blockThenExit, flood(10), true, {})
    expect(runPiped(program).status).toBe(3)
  })
})
