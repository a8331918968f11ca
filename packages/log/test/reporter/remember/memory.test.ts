import { copyFileSync, readFileSync } from 'node:fs'
import { REPO, scratchFolder } from '@gaugekit/testing'
import { ignore, pipedReporter, reporterOnTerminal, turn } from '../../support'

const newPath = () => `${scratchFolder()}/cache/times.json`

/** Runs a job on a fresh reporter. Returns its top row after each second. */
async function rowsOf(remember, job, columns = 80) {
  const { reporter, terminal, after } = reporterOnTerminal({ columns }, { remember })
  const wait = (seconds) => new Promise((resolve) => terminal.options.clock.after(seconds * 1000, resolve))
  let hasEnded = false
  job(reporter, wait)
    .catch(ignore)
    .then(() => {
      hasEnded = true
    })
  const rows = []
  for (await turn(); !hasEnded; ) rows.push((await after(1000))[0])
  return rows
}

const secondsLeft = (row) => Number(/(\d+)s left/.exec(row)?.[1])

/** The slow file comes last, which no estimate can know on a first run. */
const lint =
  (seconds = { a: 1, b: 1, c: 1, d: 1, e: 1, f: 15 }, options = {}) =>
  (reporter, wait) =>
    reporter.map(Object.keys(seconds), (name) => wait(seconds[name]), {
      name: 'Lint',
      concurrency: 1,
      ...options,
    })

test('a map knows its slow member on the second run, and its bar is as it was', async () => {
  const path = newPath()
  const [first, second] = [await rowsOf(path, lint()), await rowsOf(path, lint())]
  expect([first[4], second[4]].map(secondsLeft)).toEqual([1, 15])
  expect([0, 9, 18].map((index) => secondsLeft(second[index]))).toEqual([19, 10, 1])
  expect(second[4].split('%')[0]).toBe(first[4].split('%')[0])
})

test.each([
  ['twice as slow', { a: 2, b: 2, c: 2, d: 2, e: 2, f: 30 }, 20, 20],
  ['without the slow member', { a: 1, b: 1, c: 1, d: 1 }, 1, 3],
  ['with a new name, which gets the mean', { a: 1, b: 1, f: 15, g: 3 }, 1, 19],
])('a run %s is forecast within a tenth', async (_, seconds, at, truth) => {
  const path = newPath()
  await rowsOf(path, lint())
  const shown = secondsLeft((await rowsOf(path, lint(seconds)))[at - 1])
  expect(Math.abs(shown - truth)).toBeLessThanOrEqual(Math.max(1, truth / 10))
})

test.each([
  ['other names', { u: 5, v: 1, w: 1, x: 1 }],
  ['a tenth of the time', { a: 0.5, b: 0.1, c: 0.1, d: 0.1, e: 0.1, f: 0.1 }],
])('after a last run of %s, the estimate is that of a first run', async (_, before) => {
  const path = newPath()
  const job = lint({ a: 4, b: 4, c: 4, d: 4, e: 4, f: 4 })
  await rowsOf(path, lint(before))
  expect((await rowsOf(path, job)).slice(4)).toEqual((await rowsOf(undefined, job)).slice(4))
})

test('a checklist gets a time left, also on the task that holds it', async () => {
  const path = newPath()
  const release = (reporter, wait) =>
    reporter.task('Release', (task) =>
      task.steps([
        { name: 'Test', run: () => wait(8) },
        { name: 'Never', when: () => false, run: () => wait(99) },
        { name: 'Undo', when: 'failure', run: () => wait(99) },
        { name: 'Publish', run: () => wait(2) },
      ]),
    )
  expect((await rowsOf(path, release))[2]).toBe('* Release  3s')
  expect((await rowsOf(path, release))[2]).toBe('* Release  3s, 7s left')
})

describe('any other long task', () => {
  const build =
    (seconds, end = ignore) =>
    (reporter, wait) =>
      reporter.task('Build hunter2', async (task) => {
        await wait(seconds)
        task.name = 'Built'
        end(task)
      })

  test('says how long its last success took, where its name leaves room', async () => {
    const path = newPath()
    await rowsOf(path, build(41))
    await rowsOf(
      path,
      build(5, (task) => task.fail()),
    )
    await rowsOf(
      path,
      build(5, (task) => task.skip()),
    )
    await rowsOf(path, (reporter) => reporter.task('Build hunter2', ignore))
    expect((await rowsOf(path, build(41)))[11]).toBe('* Build hunter2  12s, usually 41s')
    expect((await rowsOf(path, build(41), 30))[11]).toBe('* Build hunter2  12s')
    expect(readFileSync(path, 'utf8')).not.toMatch(/Buil|hunter2/)
  })

  test('says so in CI, and in the same process too', () => {
    const { reporter, clock, lines } = pipedReporter({ remember: newPath() })
    for (let run = 0; run < 2; run++) {
      const task = reporter.start('Build')
      clock.tick(7000)
      task.finish()
    }
    expect(lines().slice(2)).toEqual(['▸ Build', '  Build: 5s, usually 7s', '✔ Build (7.0s)'])
  })
})

test('a snapshot and a column have the forecast', async () => {
  const path = newPath()
  await rowsOf(path, lint())
  const etas = []
  const theme = { columns: [({ eta }) => void etas.push(eta)] }
  const { reporter, clock } = pipedReporter({ remember: path, theme })
  lint()(reporter, () => new Promise(ignore))
  clock.tick(1000)
  expect([etas.at(-1), reporter.snapshot()[0].eta]).toEqual([19, 19])
})

test('a map of very many keeps its slowest, in a file of at most 1 MB', async () => {
  const remember = newPath()
  const names = Array.from({ length: 50_000 }, (_, index) => `file ${index}`)
  for (const name of ['one', 'two', 'three', 'four']) {
    const { reporter, clock } = pipedReporter({ remember, stream: null })
    await reporter.map(names, (file) => clock.block(file === 'file 49999' ? 50_000 : 1), {
      name,
      concurrency: 1,
    })
  }
  const text = readFileSync(remember, 'utf8')
  expect([text.length <= 1e6, Object.keys(JSON.parse(text).tasks).length]).toEqual([true, 3])
  const { reporter } = pipedReporter({ remember, stream: null })
  reporter.map(names, () => new Promise(ignore), { name: 'four', concurrency: 1 })
  expect(reporter.snapshot()[0].eta).toBeCloseTo(100, 1)
})

test('a stored file of format 1 still gives its forecast', async () => {
  const path = `${scratchFolder()}/times.json`
  copyFileSync(`${REPO}/testing/released/logs/times-1.json`, path)
  const rows = await rowsOf(path, lint())
  expect(secondsLeft(rows[4])).toBe(15)
})
