import { piped } from '../support'

describe('configure', () => {
  test('takes a level in any case, and timestamps', () => {
    const { log, lines } = piped({ level: 'VERBOSE', timestamps: true })
    log.verbose('p', 'one\ntwo')
    expect(lines()).toEqual(
      ['one', 'two'].map((word) => expect.stringMatching(`^\\d{4}-[\\d-]+T[\\d:.]+Z verb p ${word}$`)),
    )
  })

  test.each([
    [{ colour: true }, /option 'colour': expected one of level, heading/],
    [{ level: 'loud' }, /'loud': expected one of silly, verbose/],
    [{ progress: true }, /progress true: expected false, 'line' or 'tree'/],
    [{ format: 'xml' }, /format 'xml': expected 'text' or 'json'/],
    [{ redact: ['secret', 7] }, /^Invalid redact entry 7: expected a string or a RegExp$/],
    [{ stream: 'stderr' }, /stream 'stderr'/],
    [{ file: `${__filename}/inside` }, /Cannot open the log file .*inside/],
  ])('refuses %j, and changes nothing', (options, message) => {
    const { log } = piped()
    expect(() => log.configure({ heading: 'changed', ...options })).toThrow(message)
    expect(log.heading).toBe('')
  })
})

test.each([
  ['debug', 'verbose'],
  [' Warning ', 'warn'],
  ['trace', 'silly'],
  ['', 'http'],
])("the reporter's level %j is %s", (level, expected) => {
  const { log } = piped({ level: 'http' })
  log.configure({ level })
  expect(log.level).toBe(expected)
})
