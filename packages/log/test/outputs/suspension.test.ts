import { onTerminal } from '../support'

test('suspend takes the bars away and holds the lines', async () => {
  const { log, nextFrame } = onTerminal({ columns: 20 })
  log.newItem('work')
  const result = await log.suspend(async () => {
    log.suspend(() => log.info('p', 'held'))
    expect(await nextFrame()).toEqual([])
    return 'answer'
  })
  expect([result, await nextFrame()]).toEqual(['answer', ['info p held', '* work']])
})
