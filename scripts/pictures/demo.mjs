// Runs the demo on a pty, and returns what its screen showed, for the README's moving picture.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import helpers from '../../testing/helpers/index.js'
import { toSvg } from './svg.mjs'

const [COLUMNS, ROWS] = [100, 11]
const FRAME_MS = 125
const FRAMES_OF_LAST = 16

async function framesOfRun(timesFile) {
  const env = { TERM: 'xterm-256color', LANG: 'C.UTF-8', CI: '', NO_COLOR: '' }
  const args = [`${helpers.REPO}/demo/dist/main.js`, '--remember', timesFile]
  const demo = helpers.runOnPty(args, { columns: COLUMNS, rows: ROWS + 1, env })
  const shownRows = async () => (await demo.window()).slice(0, ROWS)
  const frames = []
  let exit
  await demo.untilShown('Install')
  while (!exit) {
    frames.push(await shownRows())
    exit = await Promise.race([demo.exited, sleep(FRAME_MS)])
  }
  if (exit.code !== 0) throw new Error(`The demo failed:\n${(await demo.lines()).join('\n')}`)
  return [...frames, ...Array(FRAMES_OF_LAST).fill(await shownRows())]
}

/** The picture is of a second run, whose time left comes from the first. */
export async function drawDemo() {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-pictures-'))
  await framesOfRun(join(folder, 'times.json'))
  const frames = await framesOfRun(join(folder, 'times.json'))
  rmSync(folder, { recursive: true })
  // A viewer that does not animate shows the first frame, so the loop starts at the fullest.
  const inks = frames.map((rows) =>
    rows.flat().reduce((sum, { text }) => sum + text.replace(/[ ·─]/g, '').length, 0),
  )
  const fullest = inks.indexOf(Math.max(...inks))
  return toSvg([...frames.slice(fullest), ...frames.slice(0, fullest)], COLUMNS, FRAME_MS)
}
