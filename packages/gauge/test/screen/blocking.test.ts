import { writeFileSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { expectClean, SIGINT } from '../support'

/** A program that blocks, in a way that is named, until a file exists. */
function compile(how, path, handlesSigint) {
  const reporter = require('@gaugekit/log/reporter')
  const waits = {
    loop() {
      while (!require('node:fs').existsSync(path));
    },
    execSync: () => require('node:child_process').execSync(`until [ -e ${path} ]; do sleep 0.05; done`),
  }
  if (handlesSigint) process.on('SIGINT', () => reporter.info('handled'))
  const work = (task) => {
    for (let line = 0; line < 100; line++) (line % 2 ? console.log : task.info.bind(task))('line')
    waits[how]()
    return 'result'
  }
  reporter
    .task('Compile', (task) => task.blocking(() => work(task)))
    .then(reporter.info, ({ name }) => reporter.info(name))
}

const LINES = Array(50).fill(['Compile: line', 'line']).flat()

async function blocked(how, handlesSigint) {
  const go = `${scratchFolder()}/go`
  const run = runOnPty(saveProgram(compile, how, go, handlesSigint))
  const spinners = new Set()
  await run.until(
    async () => spinners.add((await run.lines()).at(-1)?.match(/^(.) Compile +\d+s$/)?.[1]).size > 4,
  )
  return { run, release: () => writeFileSync(go, '') }
}

describe.each(['loop', 'execSync'])('in a blocking %s the spinner and the time go on', (how) => {
  test('lines land above them, and the result comes back', async () => {
    const { run, release } = await blocked(how)
    release()
    await expectClean(run, [...LINES, expect.stringMatching(/^✔ Compile /), 'result'], { code: 0 })
  })

  test('Ctrl-C ends the program with a clean screen', async () => {
    const { run } = await blocked(how)
    run.type('\x03')
    await expectClean(run, [...LINES, expect.stringMatching(/^■ Compile {2}stopped/)], { signal: SIGINT })
  })
})

test.each(['execSync', 'spawnSync'])('Ctrl-C that ends the child of %s first is not lost', async (how) => {
  const path = saveProgram((how) => {
    const childFirst = '(trap "" HUP; sleep 0.02; kill -INT $PPID) >/dev/null 2>&1 & kill -INT $$'
    const work = () => require('node:child_process')[how](childFirst, { shell: true })
    require('@gaugekit/log/reporter').run('Compile', (task) => task.blocking(work))
  }, how)
  await expectClean(runOnPty(path), [expect.stringMatching(/^■ Compile {2}stopped/)], { signal: SIGINT })
})

test("Ctrl-C reaches the program's own handler, and the work stops", async () => {
  const { run } = await blocked('loop', true)
  run.type('\x03')
  await expectClean(run, [...LINES, 'handled', expect.stringMatching(/^■ Compile/), 'AbortError'], {
    code: 0,
  })
})

test('it nests and throws what its callback throws, on a terminal or not', async () => {
  const path = saveProgram(() => {
    const task = require('@gaugekit/log/reporter').start('Compile', { keep: false })
    const thrown = new Error('no')
    const { stack } = thrown
    try {
      task.blocking(() => task.blocking(() => require('node:assert').fail(thrown)))
    } catch (error) {
      console.log(error === thrown && error.stack === stack)
    }
    task.finish()
  })
  await expectClean(runOnPty(path), ['true'], { code: 0 })
  expect(runPiped(path)).toMatchObject({ stdout: 'true\n', stderr: '' })
})
