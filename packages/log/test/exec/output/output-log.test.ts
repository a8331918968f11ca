import { createRandom, runPiped, saveProgram, seeds } from '@gaugekit/testing'
import { pipedReporter, reporterOnTerminal } from '../../support'

/** What a task that is given these chunks, and fails, prints of them. */
function printed(chunks, options) {
  const { reporter, lines } = pipedReporter(options)
  const task = reporter.start('Run')
  for (const chunk of chunks) task.output.write(chunk)
  task.fail()
  return lines()
    .slice(2)
    .map((line) => line.replace(/^.*?│ /, ''))
}

test.each([
  ['CRLF, and no last newline', 'one\r\n\r\ntwo', ['one', '', 'two']],
  ['progress', '10%\r50%\r100%\r\ndone\x1b[1G\x1b[Kreally\r', ['100%', 'really']],
  ['movement', '\x1b[2J\x1b[H\x1b[?25l\x1b7\x1b(Bup\x1b[2A\x1b]0;title\x07\x1bPdata\x1b\\\x07!', ['up!']],
  ['backspaces and other controls', 'ab\b\bcd\x00\u202e\te', ['cd\\x00\\u202e\te']],
  ['half a sequence', 'cut\x1b[3', ['cut']],
  ['invalid UTF-8', Buffer.from([0x61, 0xff, 0xe6, 0x97]), ['a\ufffd\ufffd']],
])('%s', (_, text, lines) => {
  expect(printed([text])).toEqual(lines)
})

test.each(seeds(30))('characters, colours and secrets survive any cut into chunks (seed %d)', (seed) => {
  const { integer } = createRandom(seed)
  const bytes = Buffer.from('\x1b[31m日本語 👩‍💻\x1b[39m\r\nkey hunter2\n\x1b[2K50%\r\x1b[1mé\n')
  const chunks = []
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + integer(1, 6)))
  const options = { redact: ['hunter2'], env: { FORCE_COLOR: '1', LANG: 'C.UTF-8' } }
  expect(printed(chunks, options).map((line) => line.replace('\x1b[22m', ''))).toEqual([
    '\x1b[31m日本語 👩‍💻\x1b[39m',
    'key ***',
    '\x1b[1mé\x1b[0m',
  ])
})

test.each([
  [15_000, 10, 10_000],
  [1_000_000, 10, 10_000],
  [3000, 9999, 400],
])('of %d lines of %d bytes, the last %d are kept and the rest counted', (count, size, kept) => {
  const lineOf = (index) => String(index).padEnd(size, '.')
  const lines = printed([Array.from({ length: count }, (_, index) => `${lineOf(index)}\n`).join('')])
  expect([lines.length, lines[0], lines[1], lines.at(-1)]).toEqual([
    kept + 1,
    `... ${count - kept} earlier lines`,
    lineOf(count - kept),
    lineOf(count - 1),
  ])
})

test('an endless line is broken, but not inside a character or a secret', () => {
  const lines = printed(Array(300).fill('é hunter2 '.repeat(99)), { redact: ['hunter2'] })
  expect([lines.length > 1, lines.join('')]).toEqual([true, 'é *** '.repeat(99 * 300)])
})

test('the last five lines show under the row, fewer where rows are short, and never half a secret', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 20 }, { redact: ['hunter2'] })
  const task = reporter.start('Build')
  task.output.write('1\n2\n3\n\n4\n5\n6 is far too long for it\n10% \r20% hunt')
  expect(await after(50)).toEqual(['* Build', '  │ 3', '  │ 4', '  │ 5', '  │ 6 is far too lo', '  │ 20%'])
  await terminal.resize(20, 4)
  task.output.write('er2\n')
  expect(await after(50)).toEqual(['* Build', '  │ 6 is far too lo', '  │ 20% ***'])
  task.finish()
  expect(await after()).toEqual(['✔ Build  0.1s'])
})

test.each(['line\n', 'endless', 'redrawn\r'])('memory is flat for a gigabyte of %j', (unit) => {
  const flood = (text) => {
    const task = require('@gaugekit/log/reporter').start('Run')
    const chunk = Buffer.alloc(1e6, text.padStart(100))
    for (let count = 0; count < 1000; count++) task.output.write(chunk)
    console.log(process.resourceUsage().maxRSS < 250_000)
  }
  expect(runPiped(saveProgram(flood, unit)).stdout).toBe('true\n')
})

const JWT = `eyJhbGciOi.${'p'.repeat(300)}.${'SIG'.repeat(40)}`

test.each([
  ['a JWT', JWT],
  ['a listed pattern', `pin-${'SIG'.repeat(40)}`],
  ['a keyed value', `password=${'SIG'.repeat(40)}`],
])('%s does not show its end, wherever a long line is broken', (_, secret) => {
  for (const edge of [48 * 1024, 64 * 1024]) {
    for (const before of [1, 5, 20, secret.length - 30]) {
      const bytes = Buffer.from(`${'. '.repeat(edge).slice(-edge + before)}${secret}${' .'.repeat(50_000)}`)
      const chunks = [bytes.subarray(0, 64 * 1024 + 1), bytes.subarray(64 * 1024 + 1)]
      const text = printed(chunks, { redact: [/pin-\w+/] }).join('')
      expect([text.includes('SIG'), text.match(/\*\*\*/g).length]).toEqual([false, 1])
    }
  }
})

test('a secret that is longer than a line can be is hidden whole', () => {
  const chunks = ['token=', ...Array(200).fill('SIG'.repeat(400)), ' end']
  expect(printed(chunks, { redact: true }).join('')).toBe('token=*** end')
})

describe('rows that are redrawn are kept as they finally stood', () => {
  const frames = (frame) => Array.from({ length: 200 }, (_, index) => frame(index + 1)).join('')
  const REDRAWS = {
    'up, and over them': `a 0\nb 0\n${frames((n) => `\x1b[2Aa ${n}\nb ${n}\n`)}`,
    'to the line before, erasing each': `a 0\nb 0\n${frames((n) => `\x1b[2F\x1b[Ka ${n}\n\x1b[2Kb ${n}\x1b[K\n`)}`,
    'erasing upwards': `a 0\nb 0\nc\n${frames((n) => `${'\x1b[2K\x1b[1A'.repeat(n > 1 ? 2 : 3)}\x1b[2K\x1b[Ga ${n}\nb ${n}\n`)}`,
    'erasing down': `a 0\nb 0\nc\n\x1b[A${frames((n) => `\x1b[2A\x1b[Ja ${n}\nb ${n}\n`)}`,
    'one at a time, with no newline': `a 0\nb 0\n${frames((n) => `\x1b[2A\x1b[2K\ra ${n}\r\x1b[2B\x1b[A\rb ${n}\r\x1b[B`)}`,
    'passing over one': `a 200\nb 0\n${frames((n) => `\x1b[2A\r\nb ${n}\n`)}`,
  }

  test.each(Object.entries(REDRAWS))('%s, in any chunks', (_, redraw) => {
    const bytes = Buffer.from(`é before\n${redraw}after`)
    for (const size of [1, 7, bytes.length]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      )
      expect(printed(chunks)).toEqual(['é before', 'a 200', 'b 200', 'after'])
    }
  })

  test('with all the lines that come before and after', () => {
    const lines = Array.from({ length: 3000 }, (_, index) => `line ${index}`.padEnd(60, '.'))
    const text = `${lines.join('\n')}\n`
    expect(printed([text, 'old\n\x1b[Anew\n', text])).toEqual([...lines, 'new', ...lines])
  })

  test('and show so under the row', async () => {
    const { reporter, after } = reporterOnTerminal({ columns: 20 })
    reporter.start('Pull').output.write(REDRAWS['up, and over them'])
    expect((await after(50)).slice(0, 3)).toEqual(['* Pull', '  │ a 200', '  │ b 200'])
  })
})

test('a program that moves up, and then writes one endless line, loses none of it', () => {
  const lines = printed(['first\nold\n\x1b[A', ...Array(20).fill('x'.repeat(10_000)), '\nlast\n'])
  expect([lines[0], lines.slice(1, -1).join(''), lines.at(-1)]).toEqual([
    'first',
    'x'.repeat(200_000),
    'last',
  ])
})
