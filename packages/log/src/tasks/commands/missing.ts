import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import { delimiter, resolve } from 'node:path'
import { attempt } from '@gaugekit/gauge/internal/basics'
import type { Command } from './command'
import { environmentOf, folderOf } from './environment'

/** The system gives ENOENT alike for a missing folder, a missing program and a missing interpreter. */
export function whatIsMissing({ program, options }: Command): string {
  const folder = folderOf(options)
  if (!existsSync(folder)) return `there is no folder ${options.cwd}`
  const path = program.includes('/') ? '' : (environmentOf(options, false, {}).PATH ?? '')
  const file = path
    .split(delimiter)
    .map((each) => resolve(folder, each, program))
    .find((each) => attempt(() => statSync(each).isFile()))
  if (!file || options.shell || process.platform === 'win32') return 'no such program'

  const [, interpreter, carriageReturn] =
    /^#![ \t]*([^ \t\r\n]+)(\r)?/.exec(attempt(() => startOf(file)) ?? '') ?? []
  if (!interpreter) return 'the file is there, but not the loader that it was built for'
  return carriageReturn
    ? `there is no interpreter ${interpreter}\\r, because the script has CRLF line endings`
    : `there is no interpreter ${interpreter}`
}

function startOf(file: string): string {
  const bytes = Buffer.alloc(256)
  const fd = openSync(file, 'r')
  try {
    return bytes.toString('utf8', 0, readSync(fd, bytes))
  } finally {
    closeSync(fd)
  }
}
