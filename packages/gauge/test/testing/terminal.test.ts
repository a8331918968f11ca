import { cpSync } from 'node:fs'
import Gauge from '@gaugekit/gauge'
import { createTerminal } from '@gaugekit/gauge/testing'
import { runPiped, scratchFolder } from '@gaugekit/testing'
import { LABEL_ONLY } from '../support'

test('shows scrollback and screen, frame by frame, also under fake timers', async () => {
  jest.useFakeTimers()
  const terminal = createTerminal({ columns: 12, rows: 2 })
  const gauge = new Gauge(terminal.stream, { ...terminal.options, template: LABEL_ONLY })
  for (const line of ['\x1b[1mone', 'two']) gauge.print(line)
  gauge.show('first')
  gauge.show('the second label')
  expect([await terminal.lines(), await terminal.cursorVisible()]).toEqual([['one', 'two', 'first'], true])
  terminal.tick(100)
  expect([(await terminal.lines())[2], await terminal.cursorVisible()]).toEqual(['the second', false])
  await terminal.resize(30)
  expect(await terminal.lines()).toEqual(['one', 'two', 'the second label'])
  gauge.hide()
  jest.useRealTimers()
})

test('refuses a size or a time that makes no sense', async () => {
  expect(() => createTerminal({ columns: '40' })).toThrow(/columns '40': expected a whole number/)
  expect(() => createTerminal().tick(Infinity)).toThrow(/time Infinity/)
  await expect(createTerminal().resize(80, 0)).rejects.toThrow(/rows 0/)
})

test('says what to install where the emulator is missing', () => {
  const folder = scratchFolder()
  const copy = `${folder}/entry/testing.js`
  cpSync(`${__dirname}/../../dist`, folder, { recursive: true })
  const { stderr } = runPiped(['-e', `require('${copy}').createTerminal()`], { env: { NODE_PATH: '' } })
  expect(stderr).toContain('npm install --save-dev @xterm/headless')
})
