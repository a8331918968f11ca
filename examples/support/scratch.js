import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The examples work in this folder, which goes when they exit. */
export const scratch = mkdtempSync(join(tmpdir(), 'gaugekit-example-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
for (const [signal, number] of [
  ['SIGINT', 2],
  ['SIGTERM', 15],
])
  process.on(signal, () => process.exit(128 + number))
