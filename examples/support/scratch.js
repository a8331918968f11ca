import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The examples work in a folder that goes again. Under `run`, that happens after Ctrl-C too. */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-example-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
