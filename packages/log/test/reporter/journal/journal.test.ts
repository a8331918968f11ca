import { ignore, pipedReporter } from '../../support'

function install({ reporter, clock }) {
  const fetch = (name) => {
    clock.block(3000)
    if (name === 'b') throw new Error('404')
  }
  return reporter.task('Install', async (task) => {
    await task.task('Quiet', ignore, { keep: false })
    await task
      .map(['a', 'b', 'c'], fetch, { name: 'Fetch', concurrency: 1, stopOnError: false })
      .catch(ignore)
    await task.steps([{ name: 'Link', run: (_, step) => step.skip() }])
  })
}

test('where rows cannot be redrawn, tasks print as they start and end, with progress between', async () => {
  const setUp = pipedReporter()
  await install(setUp)
  expect(setUp.lines()).toEqual([
    '▸ Install',
    '▸ Install › Fetch',
    '✖ Install › Fetch › b (3.0s)',
    '  404',
    '  Fetch: 66%, 2/3, 20/min, 3s left',
    '✖ Install › Fetch  1 of 3 failed (9.0s)',
    '▸ Install › Link',
    '↓ Install › Link  skipped',
    '▲ Install  1 failed (9.0s)',
  ])
})

test('JSON has a record for each start and end', async () => {
  const setUp = pipedReporter({ format: 'json' })
  await install(setUp)
  const records = setUp.records().filter(({ task }) => task)
  const nameOf = (id) => records.find(({ task }) => task.id === id)?.task.name ?? id
  expect(
    records.map(({ level, prefix, task, error }) => [
      level,
      prefix,
      nameOf(task.parent),
      task.state,
      task.ms,
      error?.message,
    ]),
  ).toEqual([
    ['info', 'Install', null, 'started', 0, undefined],
    ['info', 'Fetch', 'Install', 'started', 0, undefined],
    ['error', 'b', 'Fetch', 'failed', 3000, '404'],
    ['error', 'Fetch', 'Install', 'failed', 9000, '1 of 3 failed'],
    ['info', 'Link', 'Install', 'started', 0, undefined],
    ['info', 'Link', 'Install', 'skipped', 0, undefined],
    ['success', 'Install', null, 'done', 9000, undefined],
  ])
})

test('a task with keep: false that fails has a start in JSON too', async () => {
  const { reporter, records, clock } = pipedReporter({ format: 'json' })
  await reporter.task('Job', () => Promise.reject(clock.block(5000) ?? 'no'), { keep: false }).catch(() => {})
  const [began, ended] = records().filter(({ task }) => task?.name === 'Job')
  expect([began.task.state, ended.task.state]).toEqual(['started', 'failed'])
  expect(Date.parse(ended.time) - Date.parse(began.time)).toBeGreaterThanOrEqual(5000)
})

describe("a failed command's output goes with its error", () => {
  const LINE = 'echo why; exit 1'
  test.each([
    ['when its task has succeeded before', (task) => [task.exec(LINE, { shell: true })]],
    ['when its task has caught it', (task) => task.exec(LINE, { shell: true }).catch((error) => [error])],
    ['as a cause', (task) => task.exec(LINE, { shell: true }).catch((cause) => [new Error('no', { cause })])],
    [
      'once, when it is wrapped twice',
      (task) =>
        task
          .exec(LINE, { shell: true })
          .catch((cause) =>
            task
              .task('Wrap', () => Promise.reject(new Error('no', { cause })))
              .catch((again) => [new Error('again', { cause: again })]),
          ),
    ],
    ['once, when its task fails', (task) => task.exec(LINE, { shell: true })],
  ])('%s', async (_, callback) => {
    const { reporter, lines } = pipedReporter()
    await reporter
      .task('All', async (task) => {
        throw await (await task.task('Start', callback))[0]
      })
      .catch(() => {})
    expect(lines().filter((line) => line === '  │ why')).toHaveLength(1)
  })
})
