import { writeFileSync } from 'node:fs'
import { scratchFolder } from '@gaugekit/testing'
import { pipedReporter } from '../support'

test.each([
  [
    '#!/bin/sh\r\necho hello\r\n',
    'there is no interpreter /bin/sh\\r, because the script has CRLF line endings',
  ],
  ['#! /no/python -u\n', 'there is no interpreter /no/python'],
])('a script that starts %j has its interpreter named, by path and on PATH', async (text, reason) => {
  const cwd = scratchFolder()
  writeFileSync(`${cwd}/tool`, text, { mode: 0o755 })
  const task = pipedReporter().reporter.start('Run')
  await expect(task.exec('./tool', { cwd })).rejects.toThrow(`Cannot run ./tool: ${reason} (ENOENT)`)
  await expect(task.exec('tool', { env: { PATH: cwd } })).rejects.toThrow(reason)
  await expect(task.exec('tool', { cwd })).rejects.toThrow('no such program')
})
