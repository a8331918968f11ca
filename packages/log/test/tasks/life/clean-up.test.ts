import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { deferred, eventually, ignore, pipedReporter } from '../../support'
import { stage } from './stage'

const forever = () => deferred().promise

const untilAborted = (_, { signal }) => once(signal, 'abort').then(() => signal.throwIfAborted())

test('the next attempt starts after the rollback of the one before', async () => {
  const { reporter, events, note, pass, rollback } = stage()
  const deploy = (task) =>
    task.steps([{ run: task.attempt === 1 ? untilAborted : () => note('deployed') }, rollback])
  const running = reporter.task('Deploy', deploy, { timeout: 300, retry: 1 })
  await pass(2000)
  await running
  expect(events).toEqual(['rolled back at 1300', 'deployed at 1800'])
})

test("a map's next member starts after the rollback of the one before", async () => {
  const { reporter, events, note, pass, rollback } = stage()
  const serve = (name, task) => note(name) ?? task.steps([{ run: untilAborted }, rollback])
  reporter.map(['a', 'b'], serve, { concurrency: 1, timeout: 300, stopOnError: false }).catch(ignore)
  await pass(3000)
  expect(events).toEqual(['a at 0', 'rolled back at 1300', 'b at 1300', 'rolled back at 2600'])
})

test('a step that never settles is given up after 2 s, once, however many lists wait for it', async () => {
  const { reporter, events, note, pass, lines } = stage()
  const list = (name, run) => (_, task) =>
    task.steps([
      { name: 'Hang', run },
      { when: 'always', run: () => note(name) },
    ])
  reporter
    .task('All', (task) => list('outer', list('inner', forever))(0, task), { timeout: 300 })
    .catch(({ name }) => note(name))
  await pass(3000)
  expect(events).toEqual(['inner at 2300', 'outer at 2300', 'TimeoutError at 2300'])
  expect(lines()).toContain('■ All › Hang › Hang  stopped: timed out (2.3s)')
})

test.each([
  [
    'a sibling of the one that failed',
    (slow) => ({ run: (_, task) => Promise.all([task.task('Slow', slow), Promise.reject('no')]) }),
    500,
  ],
  ['a step that has timed out', (slow) => ({ run: (_, task) => slow(task), timeout: 100 }), 600],
])('clean-up waits for the callback of %s', async (_, stepWith, at) => {
  const { reporter, events, note, pass, sleep } = stage()
  const slow = ({ signal }) =>
    once(signal, 'abort')
      .then(() => sleep(500))
      .then(() => note('written'))
  reporter.steps([stepWith(slow), { when: 'always', run: () => note('restored') }]).catch(ignore)
  await pass(1000)
  expect(events).toEqual([`written at ${at}`, `restored at ${at}`])
})

test('a step that ignores an abort, and succeeds in time, is done', async () => {
  const { reporter, pass, sleep, lines, rollback } = stage()
  const controller = new AbortController()
  const publish = (task) => task.steps([{ name: 'Publish', run: () => sleep(1000) }, rollback])
  reporter.task('', publish, { signal: controller.signal }).catch(ignore)
  controller.abort()
  await pass(2000)
  expect(lines()).toEqual(expect.arrayContaining(['✔ Publish (1.0s)', '✔ Roll back (1.0s)']))
})

test('an attempt that wakes after it was given up starts nothing, and so rolls nothing back', async () => {
  const { reporter, events, note, pass, sleep, rollback } = stage()
  const deploy = async (task) => {
    if (task.attempt === 1) await sleep(2000)
    await task.steps([{ run: () => note('deployed') }, rollback])
  }
  reporter.task('Deploy', deploy, { timeout: 300, retry: 1 })
  await pass(4000)
  expect(events).toEqual(['deployed at 800'])
})

describe('a step that calls fail', () => {
  test.each([
    ['returns', ignore],
    ['never settles', forever],
  ])('and %s halts its list', async (_, rest) => {
    const { reporter, events, note, pass, rollback } = stage()
    const error = new Error('dirty')
    const check = { run: (_, task) => task.fail(error) ?? rest() }
    const running = reporter
      .steps([check, { run: () => note('published') }, rollback])
      .catch((thrown) => thrown)
    await pass(3000)
    expect([await running, events]).toEqual([error, [expect.stringMatching(/^rolled back/)]])
  })

  test('with no error is named', () =>
    expect(stage().reporter.steps([{ name: 'Check', run: (_, task) => task.fail() }])).rejects.toThrow(
      'Check failed',
    ))
})

const SLOW = `trap 'sleep 0.3; echo dying >> file; exit' TERM; touch ready; while :; do sleep 0.05; done`
const leftRunning = (slow, fail) => [
  { run: (_, task) => void slow(task).catch(ignore) },
  { run: (_, task) => fail(task) },
]

test.each([
  [
    'beside one that fails',
    'always',
    'dying\nrestored\n',
    (slow, fail) => [{ run: (_, task) => Promise.all([slow(task), fail(task)]) }],
  ],
  ['that an earlier step has left running', 'failure', 'dying\nrestored\n', leftRunning],
  ['that an earlier step has left running', 'always', 'restored\ndying\n', leftRunning],
])('with a command %s, a step for %s gives %j', async (_, when, order, stepsWith) => {
  const cwd = scratchFolder()
  const shell = (line) => (task) => task.exec(line, { shell: true, cwd })
  const restore = { when, run: (_, task) => shell('echo restored >> file')(task) }
  const fail = shell('until [ -e ready ]; do sleep 0.02; done; false')
  await expect(pipedReporter().reporter.steps([...stepsWith(shell(SLOW), fail), restore])).rejects.toThrow(
    'code 1',
  )
  expect(readFileSync(`${cwd}/file`, 'utf8')).toBe(order)
})

test('a task that succeeds waits for a child that it has stopped', async () => {
  const cwd = scratchFolder()
  await pipedReporter().reporter.task('Test', async (task) => {
    const server = task.start('Server')
    server.exec(SLOW, { shell: true, cwd }).catch(ignore)
    await eventually(() => existsSync(`${cwd}/ready`))
    server.stop()
  })
  expect(existsSync(`${cwd}/file`)).toBe(true)
})

describe('defer', () => {
  const fail = (message) => () => Promise.reject(new Error(message))
  const ends = (lines) =>
    lines().flatMap((line) => (line.startsWith('▸') ? [] : line.replace(/ \(.*\)$/, '')))

  test('runs last first, one at a time, before the promise settles, and only a named one leaves a line', async () => {
    const { reporter, events, note, pass, sleep, lines } = stage()
    const job = (task) => {
      task.defer('First', () => sleep(100).then(() => note('first')))
      task.defer(() => sleep(200).then(() => note('second')))
      task.defer(() => note('rolled back'), { when: 'failure' })
      return 7
    }
    reporter.task('Job', job).then(note)
    await pass(500)
    expect([events, ends(lines)]).toEqual([
      ['second at 200', 'first at 300', '7 at 300'],
      ['✔ Job › First', '✔ Job'],
    ])
  })

  test.each([
    ['fails a task that had succeeded', ignore, 'second', []],
    ['leaves the first error standing', fail('own'), 'own', ['rolled back at 0']],
  ])('with an error %s, and the rest still run', async (_, body, message, rollbacks) => {
    const { reporter, events, note, lines } = stage()
    const job = (task) => {
      task.defer(() => note('rolled back'), { when: 'failure' })
      task.defer('First', fail('first'))
      task.defer(fail('second'))
      return body()
    }
    await expect(reporter.task('Job', job)).rejects.toThrow(message)
    expect([events, ends(lines).slice(0, 5)]).toEqual([
      rollbacks,
      ['✖ Job › Clean-up', '  second', '✖ Job › First', '  first', '✖ Job'],
    ])
  })

  test("that fails in a map's member stops the map", async () => {
    const started = []
    const job = (value, task) => started.push(value) && task.defer(fail('stuck'))
    await expect(stage().reporter.map([1, 2], job, { concurrency: 1 })).rejects.toThrow('stuck')
    expect(started).toEqual([1])
  })

  test('runs for each attempt, before the next, with a fresh signal and its own limits', async () => {
    const { reporter, events, note, pass } = stage()
    const job = (task) => {
      task.defer((each) => note(`aborted: ${each.signal.aborted}`) ?? (each.attempt === 1 && forever()), {
        timeout: 100,
        retry: { times: 1, delay: 0 },
      })
      return task.attempt === 1 ? untilAborted(0, task) : note('done')
    }
    reporter.task('Job', job, { timeout: 300, retry: 1 }).catch(note)
    await pass(8000)
    expect(events.map((event) => event.replace(/ at .*/, ''))).toEqual([
      'aborted: false',
      'aborted: false',
      'done',
      'aborted: false',
      'aborted: false',
    ])
  })

  test('that has rolled back makes a task reject, although its callback has returned', async () => {
    const { reporter, events, note } = stage()
    const controller = new AbortController()
    const job = (task) =>
      task.defer(() => note('rolled back'), { when: 'failure' }) ?? controller.abort('enough')
    await expect(reporter.task('Job', job, { signal: controller.signal })).rejects.toBe('enough')
    await reporter.task(
      'Declined',
      (task) => task.defer(() => note('undone'), { when: 'failure' }) ?? task.stop(),
    )
    expect(events).toEqual(['rolled back at 0', 'undone at 0'])
  })

  test('waits for a callback that goes on after fail', async () => {
    const { reporter, events, note, pass, sleep } = stage()
    reporter.task('Job', async (task) => {
      task.defer(() => note('cleaned'))
      task.fail('no')
      await sleep(4000)
    })
    await pass(5000)
    expect(events).toEqual(['cleaned at 4000'])
  })

  test('gives up on a callback 2 s after a timeout, and says so', async () => {
    const { reporter, events, note, pass, lines } = stage()
    reporter
      .task('Job', (task) => task.defer(() => note('cleaned')) ?? forever(), { timeout: 300 })
      .catch(ignore)
    await pass(3000)
    expect([events, lines()[1]]).toEqual([
      ['cleaned at 2300'],
      '▲ Job: still running, and no longer waited for',
    ])
  })

  test('on a started task runs when that is ended, and its parent waits', async () => {
    const { reporter, events, note, pass, sleep } = stage()
    const job = (task) => {
      const server = task.start('Server')
      server.defer(() => sleep(300).then(() => note('closed')))
      server.finish()
    }
    reporter.task('Job', job).then(() => note('ended'))
    await pass(500)
    expect(events).toEqual(['closed at 300', 'ended at 300'])
  })

  test('on a task that has ended runs at once, and run waits for it', async () => {
    const { reporter, events, note, pass, sleep } = stage()
    const job = async () => {
      const ended = await reporter.task('Job', (task) => task)
      ended.defer(() => note('rolled back'), { when: 'failure' })
      ended.defer(() => sleep(300).then(() => note('cleaned')))
    }
    const running = reporter.run(job).then(() => note('ended'))
    await pass(500)
    await running
    expect(events).toEqual(['cleaned at 300', expect.stringMatching(/^ended/)])
  })

  test('on the reporter goes to the latest run, or to the caller under nest, and otherwise throws', async () => {
    const { reporter, events, note } = stage()
    expect(() => reporter.defer(ignore)).toThrow('call it inside run')
    for (const nest of [false, true]) {
      reporter.configure({ nest })
      await reporter.run(async (task) => {
        await task.task('Job', () => reporter.defer(() => note('cleaned')))
        note('after')
      })
    }
    expect(events).toEqual(['after', 'cleaned', 'cleaned', 'after'].map((event) => `${event} at 0`))
  })

  test.each([
    [['Name'], /callback undefined/],
    [[ignore, { when: 'success' }], /when 'success'/],
    [[ignore, { timeot: 5 }], /option 'timeot'/],
  ])('with %j throws', (args, message) => {
    expect(() =>
      stage()
        .reporter.start('Job')
        .defer(...args),
    ).toThrow(message)
  })
})

describe.each([
  ['defer', (task, body, cleanUp) => task.defer('Tidy', cleanUp) ?? body(task)],
  [
    'a step',
    (task, body, cleanUp) =>
      task.steps([
        { run: (_, step) => body(step) },
        { name: 'Tidy', when: 'always', run: (_, step) => cleanUp(step) },
      ]),
  ],
])('clean-up by %s', (_, withCleanUp) => {
  test("waits for a copy that takes no signal, for as long as that takes, after a sibling's failure", async () => {
    const { reporter, events, note, pass, sleep } = stage()
    const copy = (task) =>
      withCleanUp(
        task,
        () => sleep(4000).then(() => note('copied')),
        () => note('cleaned'),
      )
    reporter
      .map([copy, () => sleep(100).then(() => Promise.reject('no'))], (job, task) => job(task))
      .catch(ignore)
    await pass(5000)
    expect(events).toEqual(['copied at 4000', 'cleaned at 4000'])
  })

  test('owns the work that it starts through an outer task or the reporter', async () => {
    const { reporter, lines } = pipedReporter({ clock: undefined })
    const controller = new AbortController()
    const results = []
    const job = (outer) =>
      withCleanUp(
        outer,
        (task) => controller.abort() ?? task.signal.throwIfAborted(),
        async () => {
          results.push(
            await outer.exec('echo', ['a'], { capture: true }),
            await reporter.task('Inner', () => 'b'),
          )
        },
      )
    await reporter.task('Job', job, { signal: controller.signal }).catch(ignore)
    expect([results, lines()]).toEqual([['a', 'b'], expect.arrayContaining(['▸ Job › Tidy › Inner'])])
  })
})

describe('a list', () => {
  test('that was stopped before it began rolls nothing back', async () => {
    const { reporter, events, note } = stage()
    const controller = new AbortController()
    const list = ['failure', 'always'].map((when) => ({ when, run: () => note(when) }))
    const job = (task) =>
      controller.abort('enough') ?? task.steps([{ run: () => note('backed up') }, ...list])
    await expect(reporter.task('Job', job, { signal: controller.signal })).rejects.toBe('enough')
    expect(events).toEqual([])
  })

  test('that is stopped while its first condition is asked rolls nothing back', async () => {
    const { reporter, events, note } = stage()
    const controller = new AbortController()
    const list = [
      { when: () => controller.abort('enough') ?? true, run: () => note('backed up') },
      { when: 'failure', run: () => note('reset') },
    ]
    await expect(reporter.steps(list, { signal: controller.signal })).rejects.toBe('enough')
    expect(events).toEqual([])
  })

  test('rejects if it rolls back after an abort in its last step', async () => {
    const { reporter, events, note } = stage()
    const controller = new AbortController()
    const list = [
      { run: () => controller.abort('enough') },
      { when: 'failure', run: () => note('rolled back') },
    ]
    await expect(reporter.steps(list, { signal: controller.signal })).rejects.toBe('enough')
    expect(events).toEqual(['rolled back at 0'])
  })

  test("does not roll back for an abort in an 'always' step, after all has succeeded", async () => {
    const { reporter, events, note } = stage()
    const controller = new AbortController()
    const list = [
      { run: () => 1 },
      { when: 'always', run: () => controller.abort() },
      { when: 'failure', run: () => note('rolled back') },
    ]
    expect([await reporter.steps(list, { signal: controller.signal }), events]).toEqual([
      [1, undefined, undefined],
      [],
    ])
  })

  test('halts at a step that calls stop', async () => {
    const { reporter, events, note, lines } = stage()
    const list = [
      { name: 'Confirm', run: (_, task) => task.stop() },
      { run: () => note('published') },
      { when: 'failure', run: () => note('rolled back') },
    ]
    await expect(reporter.steps(list, { name: 'All' })).rejects.toMatchObject({ name: 'AbortError' })
    expect([events, lines().at(-1)]).toEqual([['rolled back at 0'], '■ All  stopped (0ms)'])
  })
})

test('a retry waits for the `finally` of an attempt that had a command', async () => {
  const { reporter } = pipedReporter({ clock: undefined })
  const events = []
  const job = async (task) => {
    events.push(`lock ${task.attempt}`)
    try {
      await task.exec('sleep', [task.attempt === 1 ? 60 : 0])
    } finally {
      await new Promise((resolve) => setTimeout(resolve, task.attempt === 1 ? 300 : 0))
      events.push(`unlock ${task.attempt}`)
    }
  }
  await reporter.task('Job', job, { timeout: 1500, retry: { times: 1, delay: 0 } })
  expect(events).toEqual(['lock 1', 'unlock 1', 'lock 2', 'unlock 2'])
})

test('work that is refused is named, five times at most, and at debug once with a hint', async () => {
  const { reporter, lines } = pipedReporter({ level: 'debug' })
  const controller = new AbortController()
  const job = async (task) => {
    controller.abort()
    await task.exec('git', ['stash', 'pop']).catch(ignore)
    for (let count = 0; count < 9; count++) await task.task('Restore', ignore).catch(ignore)
  }
  await reporter.task('Job', job, { signal: controller.signal })
  expect(lines().slice(1, -1)).toEqual([
    '↓ git stash pop  skipped: not run',
    expect.stringContaining('task.defer'),
    ...Array(4).fill('↓ Restore  skipped: not run'),
  ])
})

test.each([999, 1000])('a clean-up runs at %d levels deep', async (depth) => {
  const { reporter } = pipedReporter({ stream: null })
  const cleanUp = jest.fn()
  const descend = async (task, level) => {
    await null
    if (level === depth) task.defer(cleanUp)
    else await task.task('Level', (inner) => descend(inner, level + 1))
  }
  await reporter.task('Level', (task) => descend(task, 1))
  expect(cleanUp).toHaveBeenCalledTimes(1)
})
