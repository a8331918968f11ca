import { readFileSync } from 'node:fs'
import { createRandom, runPiped, saveProgram, scratchFolder, seeds } from '@gaugekit/testing'

const TEXTS = [
  '',
  'word',
  'two words',
  '"',
  '\\',
  '##[error]',
  'é',
  '\n',
  '\x7f',
  '__proto__',
  'x'.repeat(1990),
  '7',
]
const VALUES = [...TEXTS, 0, -1.5, 1e21, true, null, { a: 1 }, [1]]

test.each(seeds(3))('a line to a pipe is the line that the file gets (seed %d)', (seed) => {
  const { list, pick } = createRandom(seed)
  const calls = list(400, 400, () => [
    pick(['info', 'warn']),
    list(0, 3, () => [pick(TEXTS), pick(VALUES)]),
    pick(TEXTS),
  ])
  const file = `${scratchFolder()}/debug.log`
  const program = (file, calls) => {
    const reporter = require('@gaugekit/log/reporter').createReporter({ format: 'json', file })
    for (const [level, fields, message] of calls) reporter[level](Object.fromEntries(fields), message)
  }
  const { stderr } = runPiped(saveProgram(program, file, calls))
  const timeless = (text) => text.replace(/^\{"time":"\d{4}-[\d:.T-]{18}Z"/gm, '').split('\n')
  expect(timeless(stderr)).toEqual(timeless(readFileSync(file, 'utf8')))
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).fields),
  ).toEqual(calls.map(([, fields]) => Object.fromEntries(fields)))
})
