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
