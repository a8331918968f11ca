import { piped } from '../../support'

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
