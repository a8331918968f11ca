import { createTerminal, runOnPty, saveProgram } from '@gaugekit/testing'
import { ignore, pipedReporter, reporterOnTerminal } from '../../support'

test('marks and durations hold for rows, checklists, lines and plain lines', async () => {
  const theme = { marks: { done: '√' }, durations: false }
  const { reporter, after } = reporterOnTerminal({}, { theme })
  const task = reporter.start('Build')
  expect(await after(3000)).toEqual(['* Build'])
  task.start('Lint').fail()
  task.start('Link').finish()
  task.finish()
  reporter.success('built')
  expect(await after()).toEqual(['▲ Build  1 failed', '├ ✖ Lint', '└ √ Link', '√ built'])

  const piped = pipedReporter({ theme })
  await piped.reporter.task('Build', ignore)
  expect(piped.lines()).toEqual(['▸ Build', '√ Build'])
})

test('names line up behind marks and frames of any width', async () => {
  const { reporter, after } = reporterOnTerminal(
    { columns: 30 },
    { theme: { marks: { done: '[ok]' }, spinner: ['.', '..'] } },
  )
  const task = reporter.start('All')
  task.start('One').finish()
  task.start('Two').fail('no')
  expect(await after(100)).toEqual(['..   All', '├ [ok] One', '└ ✖    Two  no'])
  task.stop()
  expect((await after()).at(-1)).toBe('       no')
})

test('a colour is a name or a function, and goes where the stream has none', async () => {
  const theme = { colors: { done: 'blue', failed: (text) => `\x1b[35m${text}` } }
  const terminal = createTerminal()
  const [onTerminal, piped] = [pipedReporter({ ...terminal.options, theme }), pipedReporter({ theme })]
  for (const { reporter } of [onTerminal, piped]) {
    reporter.success('good')
    reporter.error('bad')
  }
  expect((await terminal.styledLines()).map((runs) => runs.map(({ style }) => style))).toEqual([
    ['fg4', ''],
    ['fg5', ''],
  ])
  expect(piped.lines()).toEqual(['✔ good', '✖ bad'])
})

test('the spinner turns in blocking work too', async () => {
  const program = () => {
    const reporter = require('@gaugekit/log/reporter')
    reporter.configure({ theme: { spinner: ['<1>', '<2>'] } })
    reporter.start('Hash').blocking(() => {
      for (;;);
    })
  }
  const run = runOnPty(saveProgram(program))
  for (const frame of [1, 2, 1]) await run.untilShown(`<${frame}> Hash`)
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
})

test.each([
  ['smooth', /theme 'smooth'/],
  [{ mark: {} }, /option 'mark': expected one of marks/],
  [{ marks: { ok: '√' } }, /option 'ok': expected one of waiting/],
  [{ marks: { done: '' } }, /mark done '': expected a text of 1 to 8 cells/],
  [{ colors: { done: 'teal' } }, /color done 'teal': expected one of black/],
  [{ colors: { done: (text) => `[${text}]` } }, /only adds styles/],
  [{ spinner: [] }, /spinner \[\]/],
  [{ durations: 0 }, /durations 0/],
])('%j is refused, and changes nothing', (theme, message) => {
  const { reporter, lines } = pipedReporter()
  expect(() => reporter.configure({ level: 'silent', theme })).toThrow(message)
  reporter.success('as before')
  expect(lines()).toEqual(['✔ as before'])
})
