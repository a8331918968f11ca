import { runOnPty, runPiped, runShell, saveProgram } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, turn } from '../../support'

/** Each asks a question, and gives true for yes. */
const LIBRARIES = {
  readline: (message, signal) => {
    const lines = require('node:readline/promises').createInterface(process.stdin, process.stdout)
    const answer = lines.question(`${message} `, { signal })
    return answer.then((text) => text !== 'n').finally(() => lines.close())
  },
  '@inquirer/prompts': (message, signal) => require('@inquirer/prompts').confirm({ message }, { signal }),
  // This is text, because Jest would turn the import into a require.
  '@clack/prompts':
    "async (message, signal) => (await import(require.resolve('@clack/prompts'))).confirm({ message, signal })",
  'Inquirer 8': async (message) =>
    (await require('inquirer').prompt({ type: 'confirm', name: 'it', message })).it,
}

/** These take no AbortSignal. */
const DEAF_LIBRARIES = {
  prompts: async (message) => (await require('prompts')({ type: 'confirm', name: 'it', message })).it,
  enquirer: async (message) =>
    (await require('enquirer').prompt({ type: 'confirm', name: 'it', message })).it,
  'Inquirer 8': LIBRARIES['Inquirer 8'],
  'readline with no signal': async (message) => {
    const lines = require('node:readline/promises').createInterface(process.stdin, process.stdout)
    const text = await lines.question(`${message} `)
    lines.close()
    return text === 'y'
  },
}

const programOf = (library, body) =>
  saveProgram(`() => {
    const reporter = require('@gaugekit/log/reporter')
    const { setTimeout: sleep } = require('node:timers/promises')
    const confirm = ${LIBRARIES[library] ?? DEAF_LIBRARIES[library]}
    const ask = (on, message) => on.prompt(({ signal }) => confirm(message, signal))
    return (${body})({ reporter, sleep, ask, confirm })
  }`)
const NO = { '@clack/prompts': 'n' }

describe.each(Object.keys(LIBRARIES))('with %s', (library) => {
  test("a map's members take turns, and what was typed ahead answers nothing", async () => {
    const body = ({ reporter, ask }) =>
      reporter.run(async (task) => {
        await task.exec('echo working; sleep 1', { shell: true })
        const answers = await task.map(['a', 'b'], (name, each) => ask(each, `Overwrite ${name}?`))
        console.log('answers', answers.join())
      })
    const run = runOnPty(programOf(library, body))
    await run.untilShown('│ working')
    run.type('\ry')
    await run.untilShown('Overwrite a')
    expect((await run.lines()).join()).not.toContain('Overwrite b')
    run.type(NO[library] ?? 'n\r')
    await run.untilShown('Overwrite b')
    run.type('\r')
    expect(await run.exited).toMatchObject({ code: 0 })
    expect(await run.lines()).toContain('answers false,true')
  })

  const release = (start) => `({ reporter, ask }) => reporter.${start}('Release', (task) => {
    task.defer(() => console.log('cleaned'))
    const steps = [{ retry: 3, run: (_, step) => ask(step, 'Sure?') }, { run: () => console.log('published') }]
    return task.steps(steps, { stopOnError: false })
  }).catch(({ name }) => console.log(name))`

  test.each([
    ['run', { signal: 2 }, ['cleaned']],
    // Outside run, Inquirer 8 ends the process itself.
    ...(library === 'Inquirer 8' ? [] : [['task', { code: 0 }, ['cleaned', 'AbortError']]]),
  ])('Ctrl-C under %s asks no more, and publishes nothing', async (start, end, printed) => {
    const run = runOnPty(programOf(library, release(start)))
    await run.untilShown('Sure?')
    run.type('\x03')
    expect(await run.exited).toMatchObject(end)
    expect([run.output().match(/cleaned|published|AbortError/g), await run.cursorVisible()]).toEqual([
      printed,
      true,
    ])
  })
})

describe.each(Object.keys(DEAF_LIBRARIES))('when a prompt of %s times out', (library) => {
  const timesOut = ({ reporter, ask }) =>
    reporter.run('Release', (task) => ask(task, 'Sure?'), { timeout: 1000 })

  test.concurrent('the terminal is put back, and the process ends', async () => {
    const body = `(tools) => (${timesOut})(tools).then(() => process.prependListener('exit', () => console.log('at exit', process.stdin.isRaw)))`
    const run = runOnPty(programOf(library, body))
    // Inquirer 8 sends itself SIGINT if the process exits under an open question.
    expect(await run.exited).toMatchObject(library === 'Inquirer 8' ? { signal: 2 } : { code: 1 })
    const lines = await run.lines()
    expect(lines).toContainEqual(expect.stringMatching(/^✖ Release/))
    expect(lines).toContain('at exit false')
    expect(await run.cursorVisible()).toBe(true)
  })

  test.concurrent('a pipe that stays open does not keep the process', async () => {
    const run = runShell(`sleep 600 | { "$NODE" ${programOf(library, timesOut)}; echo "ended with $?"; }`)
    await run.untilShown('ended with 1')
  })

  test('the answer to the next attempt reaches only that attempt', async () => {
    const body = ({ reporter, confirm }) => {
      const askAndTell = ({ attempt }) =>
        confirm(`Try ${attempt}?`).then((answer) => console.log(`attempt ${attempt} got ${answer}`))
      const attempt = (task) => task.prompt(() => askAndTell(task))
      return reporter.run('Release', attempt, { timeout: 4000, retry: { times: 1, delay: 0 } })
    }
    const run = runOnPty(programOf(library, body))
    await run.untilShown('Try 2')
    run.type('y\r')
    expect(await run.exited).toMatchObject({ code: 0 })
    expect(run.output().match(/attempt \S+ got \S+/g)).toEqual(['attempt 2 got true'])
  })
})

test("a prompt that is given up leaves the program's own reader of stdin alone", async () => {
  const body = ({ reporter }) => {
    process.stdin.on('data', (data) => console.log(`read ${data}`))
    reporter.task('Ask', (task) => task.prompt(() => new Promise(() => {})), { timeout: 100 }).catch(() => {})
  }
  const run = runShell(`{ sleep 4; echo late; } | "$NODE" ${programOf('readline', body)}`)
  await run.untilShown('read late')
})

test('a callback can wait for a pipe with a synchronous read', async () => {
  const body = async ({ reporter }) =>
    console.log(await reporter.prompt(async () => `read ${require('node:fs').readFileSync(0)}`))
  const run = runShell(`{ sleep 1; echo late; } | "$NODE" ${programOf('readline', body)}`)
  await run.untilShown('read late')
})

describe('when stdin ends under an open prompt, while a server runs', () => {
  const WARNING = '▲ stdin has ended, so the open prompt may never get an answer'
  const serving = ({ reporter, ask }) =>
    reporter.run('Dev', (task) => {
      setInterval(() => reporter.info('request'), 700)
      return ask(task, 'Open?')
    })

  test.each(['</dev/null', 'true |', '<&-'])(
    'with %s, a warning says so, and lines print again',
    async (input) => {
      const run = runShell(`${input} "$NODE" ${programOf('readline', serving)}`)
      await run.untilShown(/stdin has ended.*request/s)
      const lines = await run.lines()
      expect(lines[0].trim()).toBe('Open?')
      expect(lines.filter((line) => line.includes('stdin'))).toEqual([WARNING])
    },
  )

  test('Ctrl-D at a question that then never settles is such an end', async () => {
    const body = ({ reporter }) =>
      reporter.run('Dev', (task) => {
        setInterval(() => reporter.info('request'), 700)
        const lines = require('node:readline').createInterface(process.stdin, process.stdout)
        return task.prompt(() => new Promise((resolve) => lines.question('Open ', resolve)))
      })
    const run = runOnPty(programOf('readline', body))
    await run.untilShown('Open')
    run.type('\x04')
    await run.untilShown(/stdin has ended.*request.*Dev/s)
  })

  test.each([
    [100, []],
    [3000, [WARNING]],
  ])('a callback that has its answer, and works for %d ms more, returns its result', (work, warnings) => {
    const body = `async ({ reporter, sleep }) => {
      const readAndWork = async () => sleep(${work}, await require('node:stream/consumers').text(process.stdin))
      console.log(await reporter.prompt(readAndWork))
    }`
    const { stdout, stderr } = runPiped(programOf('readline', body), { input: 'blog' })
    expect([stdout, stderr.split('\n').filter(Boolean)]).toEqual(['blog\n', warnings])
  })
})

test('the rows come back after a prompt of Inquirer 8 that nobody was told of', async () => {
  const body = ({ reporter, confirm, sleep }) =>
    confirm('Go?').then(() => reporter.task('Long', () => sleep(60_000)))
  const first = `(tools) => tools.reporter.task('All', () => tools.sleep(100).then(() => (${body})(tools)))`
  const run = runOnPty(programOf('Inquirer 8', first))
  await run.untilShown('Go?')
  run.type('\r')
  await run.untilShown(/Go\? Yes\n+. All.*\n. Long/)
})

test('piped answers are kept', () => {
  const body = async ({ reporter, ask }) => console.log(await ask(reporter, 'Go?'))
  expect(runPiped(programOf('readline', body), { input: 'n\n' }).stdout).toBe('Go? false\n')
})

test('a prompt inside a prompt does not wait, and one whose task aborts while it waits is never asked', async () => {
  const { reporter } = pipedReporter()
  const [gate, never] = [deferred(), jest.fn()]
  const outer = reporter.prompt(() => gate.promise.then(() => reporter.prompt(() => 'inner')))
  const task = reporter.start('Job')
  const waiting = task.prompt(never).catch(({ name }) => name)
  await turn()
  task.stop()
  expect(await waiting).toBe('AbortError')
  gate.resolve()
  expect([await outer, await reporter.prompt(() => 'next'), never.mock.calls]).toEqual(['inner', 'next', []])
})

test('a prompt that throws, or that ignores its abort, gives the terminal back', async () => {
  const { reporter, clock, lines } = pipedReporter()
  await expect(reporter.prompt(() => JSON.parse(''))).rejects.toThrow(/JSON/)
  await expect(reporter.prompt()).rejects.toThrow('expected a function')
  reporter.task('Ask', (task) => task.prompt(() => deferred().promise), { timeout: 100 }).catch(ignore)
  for (const time of [100, 2000, 0]) await turn().then(() => clock.tick(time))
  expect([await reporter.prompt(() => 'next'), lines().at(-1)]).toEqual(['next', '  Timed out after 100ms'])
})

test("Inquirer's ExitPromptError is never retried", async () => {
  const ask = jest.fn(() => Promise.reject(Object.assign(new Error('closed'), { name: 'ExitPromptError' })))
  const { reporter, lines } = pipedReporter()
  await reporter.task('Ask', () => reporter.suspend(ask), { retry: 2 }).catch(ignore)
  expect([ask.mock.calls.length, lines().at(-1)]).toEqual([1, '■ Ask  stopped (0ms)'])
})
