import { readFileSync } from 'node:fs'
import { parse } from '../../support'
import { gaugekit, releasedLog, saved } from '../support'

const records = parse(readFileSync(releasedLog('5ace27d'), 'utf8'))

test.each([
  ['jq .', records.map((record) => `${JSON.stringify(record, null, 2)}\n`).join('')],
  ['jq -s', JSON.stringify(records, null, 2)],
  ['jq -sc', JSON.stringify(records)],
])('a file after %s gets one message', (_, text) => {
  const message = expect.stringMatching(/^gaugekit: \S+ needs one record on each line.*\n$/)
  expect(gaugekit(['timeline', saved(text)])).toMatchObject({ status: 1, stderr: message })
  expect(gaugekit(['log', saved(text)])).toMatchObject({
    status: 0,
    stderr: message,
    lines: text.trimEnd().split('\n'),
  })
})

test('other JSON in a file gets none', () => {
  expect(gaugekit(['log', saved('{\n  "name": "shop"\n}\n')]).stderr).toBe('')
})
