import { once } from 'node:events'
import { deferred, ignore, piped, pipedReporter, reporterOnTerminal, turn } from '../../support'

describe('steps', () => {
  test('hand each result to the next, skip what is falsy, and count by weight', async () => {
    const { log } = piped()
    const results = await log.steps([
      { name: 'first', weight: 3, run: () => 20 },
      false,
      { name: 'second', run: async (previous) => [previous, log.tracker.completed()] },
    ])
    expect([results, log.tracker.completed()]).toEqual([[20, [20, 0.75]], 1])
  })

  test('stop at a failure, which gets one line however deep it lay', async () => {
    const { log, lines } = piped({ progress: 'tree' })
    const later = jest.fn()
    const run = (_, task) => task.map(['a.json'], () => Promise.reject(new Error('bad')))
    await expect(log.steps([{ name: 'read', run }, { run: later }])).rejects.toThrow('bad')
    expect(later).not.toHaveBeenCalled()
    expect(lines().slice(1)).toEqual(['ERR! a.json failed: bad', 'total: ended with failures after 0s'])
  })

  test('are checked before any runs', async () => {
    const run = jest.fn()
    await expect(piped().log.steps([{ run }, { name: 'no run' }])).rejects.toThrow(/step { name: 'no run' }/)
    expect(run).not.toHaveBeenCalled()
  })
})

describe("the reporter's steps", () => {
  const ends = (lines) => lines().flatMap((line) => (/^[^▸ ]/.test(line) ? line.replace(/ \(.*\)$/, '') : []))
  const fail = (message) => () => Promise.reject(new Error(message))
  const fresh = (_, task) => expect(task.signal.aborted).toBe(false)
  const release = (first, revert = fresh) => [
    { name: 'Test', run: first },
    { name: 'Publish', run: () => 'published' },
    { name: 'Revert', when: 'failure', run: revert },
    { name: 'Tidy', when: 'always', run: fresh },
  ]

  test('give a step for failures no row and no line, unless it runs', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 20 })
    const gate = deferred()
    const running = reporter.steps(
      release(() => gate.promise),
      { name: 'All' },
    )
    expect(await after(100)).toEqual(['* All', '├ * Test', '├ · Publish', '└ · Tidy'])
    gate.resolve(1)
    expect(await running).toEqual([1, 'published', undefined, undefined])
    expect((await after()).join()).not.toContain('Revert')
  })

  test('clean up after a failure, and reject with the first error', async () => {
    const { reporter, lines } = pipedReporter()
    await expect(reporter.steps(release(fail('first'), fail('second')))).rejects.toThrow('first')
    expect(ends(lines)).toEqual(['✖ Test', '↓ Publish  skipped: not run', '✖ Revert', '✔ Tidy'])
  })

  test.each([
    ['an abort', {}, (controller) => controller.abort(), '■ All  stopped'],
    ["their parent's timeout", { timeout: 100 }, (_, clock) => clock.tick(100), '✖ All'],
  ])('clean up after %s, with a fresh signal', async (_, options, interrupt, parent) => {
    const { reporter, lines, clock } = pipedReporter()
    const controller = new AbortController()
    const wait = (_, { signal }) =>
      once(signal, 'abort')
        .then(turn)
        .then(() => signal.throwIfAborted())
    reporter
      .task('All', (task) => task.steps(release(wait)), { signal: controller.signal, ...options })
      .catch(ignore)
    await turn()
    interrupt(controller, clock)
    await turn().then(turn).then(turn)
    expect(
      ends(lines)
        .filter((line) => /Revert|Tidy/.test(line))
        .map((line) => line.replace('All › ', '')),
    ).toEqual(['✔ Revert', '✔ Tidy'])
    expect(ends(lines)).toContain(parent)
  })

  test('go on past failures with stopOnError: false', async () => {
    const { reporter, lines } = pipedReporter()
    const running = reporter.steps(release(fail('first')), { stopOnError: false })
    await expect(running).rejects.toMatchObject({ message: '1 of 4 failed', errors: [{ message: 'first' }] })
    expect(ends(lines)).toEqual(['✖ Test', '✔ Publish', '✔ Revert', '✔ Tidy'])
  })

  describe('with a condition', () => {
    test.each([
      ['false', () => false],
      ['a promise of false', async () => false],
    ])('that gives %s, have no row and no line, and pass `previous` on', async (_, answer) => {
      const { reporter, after } = reporterOnTerminal({ columns: 20 })
      const [gate, when] = [deferred(), jest.fn(answer)]
      const running = reporter.steps([
        { name: 'Find', run: () => gate.promise },
        { name: 'Stash', when, run: () => 'stashed' },
        { name: 'Lint', when: (files) => files.length > 0, run: (files) => files },
      ])
      expect([await after(100), when.mock.calls]).toEqual([['* Find'], []])
      gate.resolve(['a'])
      expect([await running, when.mock.calls]).toEqual([[['a'], undefined, ['a']], [[['a']]]])
      expect((await after()).map((line) => line.slice(0, 6))).toEqual(['✔ Find', '✔ Lint'])
    })

    test('that throws, fail there, and ask no later one', async () => {
      const { reporter, lines } = pipedReporter()
      const later = jest.fn()
      const list = [
        { name: 'A', when: fail('no'), run: later },
        { name: 'B', when: later, run: later },
      ]
      await expect(reporter.steps(list)).rejects.toThrow('no')
      expect([ends(lines), later.mock.calls]).toEqual([['✖ A'], []])
    })

    test('that hangs, still clean up after an abort', async () => {
      const { reporter, lines, clock } = pipedReporter()
      const controller = new AbortController()
      const list = [
        { name: 'A', when: () => deferred().promise, run: ignore },
        { name: 'Tidy', when: 'always', run: ignore },
      ]
      const running = reporter.steps(list, { signal: controller.signal })
      controller.abort('enough')
      await turn().then(() => clock.tick(2000))
      await expect(running).rejects.toBe('enough')
      expect(ends(lines)).toEqual(['✔ Tidy'])
    })
  })

  describe('with keep: false', () => {
    const checks = (last) => [
      { name: 'Node', run: (_, task) => task.task('Version', ignore) },
      { name: 'Git', run: last },
    ]

    test.each([undefined, 'Checks'])(
      'and the name %s, leave only the line of the task around them',
      async (name) => {
        const [{ reporter, lines }, onScreen] = [pipedReporter(), reporterOnTerminal({ columns: 20 })]
        for (const each of [reporter, onScreen.reporter])
          await each.task('All', (task) => task.steps(checks(ignore), { name, keep: false }))
        expect([lines(), await onScreen.after()]).toEqual([['▸ All', '✔ All (0ms)'], ['✔ All']])
      },
    )

    test('still show the one that fails', async () => {
      const { reporter, lines } = pipedReporter()
      await reporter.steps(checks(fail('dirty')), { keep: false }).catch(ignore)
      expect(lines()).toEqual(['✖ Git (0ms)', '  dirty'])
    })

    test('on one step, lose only its line', async () => {
      const { reporter, lines } = pipedReporter()
      await reporter.steps(checks(ignore).map((step, index) => ({ ...step, keep: index > 0 })))
      expect(ends(lines)).toEqual(['✔ Git'])
    })
  })

  test.each([
    [
      'while they run',
      false,
      ['■ All › Test  stopped', '↓ All › Publish  skipped: not run', '✔ All › Revert', '✔ All › Tidy'],
    ],
    [
      'before they begin',
      true,
      ['Test', 'Publish', 'Tidy'].map((name) => `↓ All › ${name}  skipped: not run`),
    ],
  ])('stop when their signal aborts %s', async (_, isEarly, expected) => {
    const { reporter, lines } = pipedReporter()
    const controller = new AbortController()
    const wait = (_, { signal }) => once(signal, 'abort').then(() => signal.throwIfAborted())
    if (isEarly) controller.abort('enough')
    const running = reporter.steps(release(wait), { name: 'All', signal: controller.signal })
    controller.abort('enough')
    await expect(running).rejects.toBe('enough')
    expect(ends(lines)).toEqual([...expected, '■ All  stopped'])
  })

  test('refuse another when', () =>
    expect(pipedReporter().reporter.steps([{ run: ignore, when: 'never' }])).rejects.toThrow(/when 'never'/))
})

test("a map's 'finish', and a keep or a signal of the user's own, are accepted", async () => {
  const { reporter, lines } = pipedReporter()
  const options = { stopOnError: 'finish', keep: 0, signal: 'SIGTERM' }
  expect(await reporter.steps([{ name: 'A', keep: 0, run: () => 1 }], options)).toEqual([1])
  expect([lines(), await piped().log.map([1], String, { stopOnError: 'finish' })]).toEqual([
    ['▸ A', '✔ A (0ms)'],
    ['1'],
  ])
})

describe("an 'always' step that calls stop", () => {
  const tidy = { name: 'Tidy', when: 'always', run: (_, task) => task.stop() }

  test('leaves a list that has succeeded as a success', async () => {
    const { reporter } = pipedReporter()
    const steps = [{ run: () => 1 }, tidy, { when: 'always', run: () => 3 }]
    expect(await reporter.steps(steps)).toEqual([1, undefined, 3])
  })

  test.each([undefined, 'failure'])('still stops the list before a step with when: %s', async (when) => {
    const { reporter } = pipedReporter()
    const steps = [{ run: () => 1 }, tidy, { when, run: () => 3 }]
    await expect(reporter.steps(steps)).rejects.toThrow('Tidy was stopped')
  })
})
