import { runOnPty, runPiped, saveProgram } from '@gaugekit/testing'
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

const programOf = (library, body) =>
  saveProgram(`() => {
    const reporter = require('@gaugekit/log/reporter')
    const { setTimeout: sleep } = require('node:timers/promises')
    const confirm = ${LIBRARIES[library]}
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
