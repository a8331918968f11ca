import { onTerminal } from '../../support'

test.each(['tree', 'line'])('the %s draws nothing while the level is silent', async (progress) => {
  const { log, terminal, nextFrame } = onTerminal({}, { progress, level: 'silent' })
  log.newItem('work', 2).completeWork(1)
  await nextFrame()
  expect(terminal.text()).toBe('')
  log.level = 'info'
  expect((await nextFrame()).join()).toContain('work')
  log.level = 'silent'
  expect([await nextFrame(), await terminal.cursorVisible()]).toEqual([[], true])
})
