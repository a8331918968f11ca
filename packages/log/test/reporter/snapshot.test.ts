import { deferred, pipedReporter, turn } from '../support'

test('is the tree of tasks that wait or run, as their records name them', async () => {
  const { reporter, clock } = pipedReporter({ stream: null, redact: ['hunter2'] })
  const ids = {}
  reporter.onRecord(({ task }) => Object.assign(ids, { [task.name]: task.id }))
  expect(reporter.snapshot()).toEqual([])
  const gate = deferred()
  let copy
  const steps = [
    { name: 'Done', run() {} },
    {
      name: 'Copy',
      run(_, task) {
        copy = Object.assign(task, { total: 10, status: '\x1b[1mhunter2\x1b[0m' })
        return gate.promise
      },
    },
    { name: 'Later', run() {} },
  ]
  const ended = reporter.task('All', (task) => task.steps(steps))
  await turn()
  for (let step = 0; step < 4; step++) {
    reporter.snapshot()
    clock.block(500)
    copy.advance()
  }
  expect(reporter.snapshot()).toMatchObject([
    {
      id: ids.All,
      name: 'All',
      state: 'running',
      elapsed: 2,
      tasks: [
        { id: ids.Copy, status: '***', done: 4, total: 10, completed: 0.4, rate: 2, eta: 3, tasks: [] },
        { name: 'Later', state: 'waiting', elapsed: 0 },
      ],
    },
  ])
  gate.resolve()
  await ended
  expect(reporter.snapshot()).toEqual([])
})

test('can be taken inside a column and inside a listener', () => {
  const names = []
  const look = () => void names.push(reporter.snapshot()[0]?.name)
  const { reporter, clock } = pipedReporter({ theme: { columns: [look] } })
  reporter.onRecord(look)
  const task = reporter.start('Job', { total: 2 })
  clock.tick(1000)
  task.finish()
  expect(new Set(names)).toEqual(new Set(['Job', undefined]))
})
