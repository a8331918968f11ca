import { createRandom, seeds } from '@gaugekit/testing'
import { deferred, ignore, piped, pipedReporter, reporterOnTerminal, turn } from '../../support'

const steady = (lines) => lines.map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))
const GRAPH = { app: ['ui', 'api', 'react'], ui: ['core'], api: ['core'], core: [], docs: [] }
const NAMES = Object.keys(GRAPH)
const needs = (name) => GRAPH[name]

test.each(seeds(20))(
  'each value starts after all that it needs, and results keep their order (seed %d)',
  async (seed) => {
    const { list, integer, chance } = createRandom(seed)
    const values = list(0, 30, (rank) => ({ name: `p${rank}`, rank, order: integer(0, 99) })).sort(
      (a, b) => a.order - b.order,
    )
    for (const value of values) value.needs = values.filter(({ rank }) => rank < value.rank && chance(0.2))
    const finished = new Set()
    const concurrency = integer(1, 5)
    let running = 0
    const build = async (value, task) => {
      expect([value.needs.filter((each) => !finished.has(each)), ++running <= concurrency]).toEqual([
        [],
        true,
      ])
      for (let turns = integer(0, 2); turns > 0; turns--) await turn()
      running--
      finished.add(value)
      return task.index
    }
    const byValueOrName = (value) => value.needs.map((each) => (chance(0.5) ? each : each.name))
    const results = await pipedReporter().reporter.map(values, build, { needs: byValueOrName, concurrency })
    expect(results).toEqual([...values.keys()])
  },
)

test('a member waits with no spinner and no clock, says for what, and is timed from its start', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 39 })
  const gates = Object.fromEntries(NAMES.map((name) => [name, deferred()]))
  const running = reporter.map(NAMES, (name) => gates[name].promise, { name: 'Build', needs, keep: true })
  expect((await after(3000)).slice(1)).toEqual([
    '├ · app  waiting for ui, api',
    '├ · ui  waiting for core',
    '├ · api  waiting for core',
    '├ * core  3s',
    '└ * docs  3s',
  ])
  for (const name of ['core', 'ui', 'docs']) gates[name].resolve()
  expect((await after(800))[1]).toBe('├ · app  waiting for api')
  for (const name of ['api', 'app']) gates[name].resolve()
  await running
  expect((await after())[3]).toMatch(/^├ ✔ api +0.8s$/)
})

describe('when one fails', () => {
  const failUi = (name) => name === 'ui' && Promise.reject(new Error('broken'))

  test('its dependents are skipped with that reason, and the rest go on', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 70 })
    await expect(
      reporter.map(NAMES, failUi, { name: 'Build', needs, keep: true, stopOnError: false }),
    ).rejects.toThrow('1 of 5 failed')
    expect(steady(await after())).toEqual([
      '✖ Build  1 of 5 failed, 1 skipped: needs ui, which failed',
      '├ ↓ app  skipped: needs ui, which failed',
      '├ ✖ ui',
      '│   broken',
      '├ ✔ api',
      '├ ✔ core',
      '└ ✔ docs',
    ])
  })

  test.each([
    ['fail', '▲ Build  1 done, 1 failed, 3 skipped: needs core, which failed'],
    ['stop', '✔ Build  1 done, 1 stopped, 3 skipped: needs core, which stopped'],
    ['skip', '✔ Build  4 done, 1 skipped'],
  ])('by %s, with no error to reject with', async (how, line) => {
    const { reporter, lines } = pipedReporter()
    await reporter.map(NAMES, (name, task) => name === 'core' && task[how](), { name: 'Build', needs })
    expect(steady(lines()).at(-1)).toBe(line)
  })
})

test.each([
  [{ x: ['a'], a: ['b'], b: ['c'], c: ['a'] }, 'a -> b -> c -> a'],
  [{ a: ['a'] }, 'a -> a'],
])('the cycle in %j is named before anything runs', async (graph, cycle) => {
  const { reporter, lines } = pipedReporter()
  const run = jest.fn()
  await expect(
    reporter.map(['free', ...Object.keys(graph)], run, { needs: (name) => graph[name] }),
  ).rejects.toThrow(`start: ${cycle}`)
  expect([run.mock.calls, lines()]).toEqual([[], []])
})

describe('of 100,000 values', () => {
  const values = Array.from({ length: 100_000 }, (_, index) => index)
  const run = (callback, needs) =>
    pipedReporter({ level: 'silent' }).reporter.map(values, callback, { needs, stopOnError: false })

  test.each([
    ['a chain', (index) => [index + 1], [99_999, 0]],
    ['one that needs all the rest', (index) => (index === 0 ? values.slice(1) : []), [1, 0]],
  ])('%s runs in order', async (_, needs, ends) => {
    const order = []
    await run((index) => order.push(index), needs)
    expect([order.length, order[0], order.at(-1)]).toEqual([values.length, ...ends])
  })

  test('a failure at the head of a chain skips the rest, and a cycle is named briefly', async () => {
    await expect(
      run(
        () => Promise.reject('no'),
        (index) => [index + 1],
      ),
    ).rejects.toThrow('1 of 100000 failed')
    await expect(run(ignore, (index) => [(index + 1) % values.length])).rejects.toThrow(
      /7 -> \(99991 more\) -> 99999 -> 0$/,
    )
  })
})

test.each([
  [NAMES.values(), { needs }, /expected an array or a Set/],
  [NAMES, { needs: GRAPH }, /needs .*expected a function/],
  [NAMES, { needs: () => GRAPH }, /result of needs/],
  [NAMES, { keep: 'all' }, /keep 'all'/],
  [NAMES.values(), { nameOf: () => JSON.parse('{') }, /JSON/],
])('a mistake is named: %#', (values, options, message) =>
  expect(pipedReporter().reporter.map(values, ignore, options)).rejects.toThrow(message),
)

test.each([
  [true, ['▸ All', '▸ All › A', '▸ All › A › Inner', '✔ All › A › Inner', '✔ All › A', '✔ All']],
  [undefined, ['▸ All', '✔ All']],
  [false, []],
])('with keep: %s, from a collection or a generator', async (keep, expected) => {
  for (const values of [['a'], ['a'].values()]) {
    const { reporter, lines } = pipedReporter()
    await reporter.map(values, (_, task) => task.task('Inner', ignore), {
      name: 'All',
      keep,
      nameOf: (name) => name.toUpperCase(),
    })
    expect(steady(lines())).toEqual(expected)
  }
})

test("unknown options are ignored, and so are the reporter's by the logger", async () => {
  expect(await pipedReporter().reporter.map([1], String, { colour: 'red' })).toEqual(['1'])
  expect(await piped().log.map([1], String, { needs: 5, keep: 'x', timeout: 'x', retry: 'x' })).toEqual(['1'])
  expect(
    await piped().log.steps([{ run: () => 1, when: 'failure', retry: 'x' }], { stopOnError: 5 }),
  ).toEqual([1])
})
