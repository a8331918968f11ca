import { ignore, pipedReporter } from '../support'

const CALLS = {
  map: (reporter, options) => reporter.map([1], ignore, options),
  steps: (reporter, options) => reporter.steps([{ run: ignore }], options),
  step: (reporter, options) => reporter.steps([{ run: ignore, ...options }]),
  task: (reporter, options) => reporter.task('Job', ignore, options),
  track: (reporter, options) => reporter.track(Promise.resolve(), options),
}

async function warningsOf(call, options) {
  const { reporter, lines } = pipedReporter({ level: 'warn' })
  for (const each of [reporter, reporter.child({})]) await CALLS[call](each, options)
  return lines()
}

test.each([
  ['map', { concurency: 1 }, 'map ignores `concurency`: write `concurrency`'],
  ['map', { concurrent: 1 }, 'map ignores `concurrent`: write `concurrency`'],
  ['map', { timeOut: 1 }, 'map ignores `timeOut`: write `timeout`'],
  ['steps', { stopOnErrors: false }, 'steps ignores `stopOnErrors`: write `stopOnError`'],
  ['steps', { exitOnError: false }, 'steps ignores `exitOnError`: write `stopOnError`'],
  ['step', { wehn: 'always' }, 'A step ignores `wehn`: write `when`'],
  ['step', { enabled: false }, 'A step ignores `enabled`: write `when: () => …`'],
  ['step', { skip: () => true }, 'A step ignores `skip`: write `return task.skip(reason)`'],
  ['step', { rollback: ignore }, "A step ignores `rollback`: write a later step with `when: 'failure'`"],
  ['step', { title: 'Build' }, 'A step ignores `title`: write `name`'],
  ['task', { retry: { times: 1, maxdelay: 5 } }, 'retry ignores `maxdelay`: write `maxDelay`'],
  ['track', { units: 'bytes' }, 'track ignores `units`: write `unit`'],
])('%s with %j warns once', async (call, options, warning) => {
  expect(await warningsOf(call, options)).toEqual([expect.stringContaining(`▲ ${warning}`)])
})

test.each(['map', 'steps', 'step'])("the program's own keys on %s stay quiet", async (call) => {
  const own = {
    name: 'Job',
    names: [],
    title: 'A job',
    height: 1,
    id: 1,
    cwd: '.',
    entry: '',
    deep: true,
    toString: 1,
    type: '',
  }
  expect(await warningsOf(call, own)).toEqual([])
})
