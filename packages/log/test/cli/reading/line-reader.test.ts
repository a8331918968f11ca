import { readFileSync } from 'node:fs'
import { gaugekit, line, releasedLog, saved } from '../support'

const wide = (text) => Buffer.from(text, 'utf16le')
const FORMS = {
  'a BOM': (text) => `\ufeff${text}`,
  'a BOM on every line, as from joined files': (text) => text.replaceAll('{"time"', '\ufeff$&'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16 from PowerShell': (text) => wide(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16, big-endian': (text) => wide(`\ufeff${text}`).swap16(),
  'UTF-16 with no BOM': wide,
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \t\n\n')}`,
  'no last newline': (text) => text.trimEnd(),
}

// It is longer than a chunk, so that characters and line ends fall across the cuts.
const TEXT = line({ message: '😀é'.repeat(30_000) }) + readFileSync(releasedLog('7b54d44'), 'utf8')

describe.each(['log', 'timeline'])('%s', (command) => {
  const read = (content) => gaugekit([command, saved(content)])
  let clean
  beforeAll(() => {
    clean = read(TEXT).stdout
    expect(clean).toContain('Release')
  })

  test.each(Object.keys(FORMS))('reads a file with %s as the clean one', (form) => {
    expect(read(FORMS[form](TEXT))).toMatchObject({ status: 0, stdout: clean, stderr: '' })
  })

  test.each([
    ['{"ti', (text) => text],
    ['{"time":"2026-01-02T03:04:05.678Z","level":"in', (text) => wide(`\ufeff${text}`).subarray(0, -1)],
  ])('leaves out the torn last line %s, and says so', (torn, encode) => {
    const stderr = expect.stringMatching(/^gaugekit: skipped line 27 of .*: it was cut off\n$/)
    expect(read(encode(TEXT + torn))).toMatchObject({ status: 0, stdout: clean, stderr })
  })

  test('skips a line over 16 MB, and says so', () => {
    const stderr = expect.stringMatching(/^gaugekit: skipped line 1 of .*: it is over 16 MB\n$/)
    expect(read(line({ message: 'é'.repeat(8_000_001) }) + TEXT)).toMatchObject({
      status: 0,
      stdout: clean,
      stderr,
    })
  })
})

test('a line of 16 MB is read', () => {
  expect(gaugekit(['log', saved(`${'x'.repeat(16e6)}\n`)]).stdout).toHaveLength(16e6 + 1)
})
