import { runPiped, saveProgram } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, turn } from '../../support'

const steady = (lines) =>
  lines().flatMap((line) => (line.startsWith('▸') ? [] : line.replace(/ \(.*\)$/, '')))

test("a helper's lines, tasks and commands go under its own caller", async () => {
  const { reporter, lines } = pipedReporter({ nest: true })
  async function helper() {
    await turn()
    reporter.warn('slow')
    await reporter.task('Part', () => reporter.exec('echo', ['kept'], { keep: true }))
  }
  await Promise.all(['A', 'B'].map((name) => reporter.task(name, helper)))
  reporter.info('after')
  expect(steady(lines).sort()).toEqual(
    [
      'after',
      ...['A', 'B'].flatMap((name) => [
        `▲ ${name}: slow`,
        `✔ ${name} › Part`,
        '  │ kept',
        `▲ ${name}  1 warning`,
      ]),
    ].sort(),
  )
})

test("they stop with the caller's timeout, after which the reporter is itself again", async () => {
  const { reporter, lines, clock } = pipedReporter({ nest: true })
  const tidied = deferred()
  const helper = () =>
    reporter.exec('sleep', ['60']).finally(() => tidied.resolve(reporter.task('Tidy', ignore)))
  const running = reporter.task('Job', helper, { timeout: 100 })
  clock.tick(100)
  await expect(running).rejects.toThrow('Timed out')
  await tidied.promise
  expect(steady(lines)).toContain('✔ Tidy')
})

test("a child reporter's fields join the caller's, and captured lines get its name", async () => {
  const { reporter, records } = pipedReporter({ nest: true, format: 'json' })
  const stop = reporter.captureProcLog()
  await reporter.child({ job: 1 }).task('Job', () => {
    reporter.child({ part: 2 }).info('own')
    process.emit('log', 'info', 'http', 'captured')
  })
  stop()
  expect(records().slice(1, 3)).toMatchObject([
    { prefix: 'Job', message: 'own', fields: { job: 1, part: 2 } },
    { prefix: 'Job: http', message: 'captured' },
  ])
})

test('it can be turned off, and reaches no other reporter', async () => {
  const [{ reporter, lines }, other] = [pipedReporter({ nest: true }), pipedReporter({ nest: true })]
  await reporter.task('Job', () => {
    other.reporter.info('other')
    reporter.configure({ nest: false })
    reporter.info('off')
  })
  expect([steady(lines), other.lines()]).toEqual([['off', '✔ Job'], ['other']])
})

test.each([false, true])('with nest: %s, so is AsyncLocalStorage asked for', (nest) => {
  const program = async (nest) => {
    const Module = require('node:module')
    const asked = new Set()
    const load = Module._load
    Module._load = (name, ...rest) => asked.add(name) && load(name, ...rest)
    await require('@gaugekit/log/reporter')
      .createReporter({ nest })
      .run((task) => task.map([1], (_, each) => each.exec('true')))
    console.log(asked.has('node:async_hooks'))
  }
  expect(runPiped(saveProgram(program, nest)).stdout).toBe(`${nest}\n`)
})

test("under 'strict', a helper of a task that is stopping starts nothing, but its defer runs", async () => {
  const { reporter, lines, clock } = pipedReporter({ nest: 'strict' })
  const [gate, publish] = [deferred(), jest.fn()]
  const helper = async () => {
    reporter.defer('Tidy', ignore)
    await gate.promise
    await reporter.task('Publish', publish)
  }
  const running = reporter.task('Job', helper, { timeout: 100 })
  clock.tick(100)
  gate.resolve()
  await expect(running).rejects.toThrow('Timed out')
  expect([steady(lines).slice(0, 2), publish.mock.calls]).toEqual([
    ['↓ Publish  skipped: not run', '✔ Job › Tidy'],
    [],
  ])
})
