import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The examples work in a temporary folder. It is removed when the task ends, also after Ctrl-C. */
export function makeScratchFolder(task) {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-example-'))
  task.defer(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
