// Runs the demo on a pty, and writes what the screen showed to docs/pictures/demo.svg as an animation.
import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import helpers from '../../testing/helpers/index.js'

const [COLUMNS, ROWS] = [80, 13]
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 19, 14]
const FRAME_MS = 125
const FRAMES_OF_LAST = 16
const COLORS = ['#1b1f27', '#f07178', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', '#d7dae0']

async function record() {
  const env = { TERM: 'xterm-256color', LANG: 'C.UTF-8', CI: '', NO_COLOR: '' }
  const demo = helpers.runOnPty(`${helpers.REPO}/demo/dist/main.js`, { columns: COLUMNS, rows: ROWS, env })
  const frames = []
  let exit
  await demo.untilShown('Install')
  while (!exit) {
    frames.push(await demo.window())
    exit = await Promise.race([demo.exited, sleep(FRAME_MS)])
  }
  if (exit.code !== 0) throw new Error(`The demo failed:\n${(await demo.lines()).join('\n')}`)
  frames.push(...Array(FRAMES_OF_LAST).fill(await demo.window()))
  // A viewer that does not animate shows the first frame, so the loop starts at the fullest.
  const inks = frames.map((rows) =>
    rows.flat().reduce((sum, { text }) => sum + text.replace(/[ ·]/g, '').length, 0),
  )
  const fullest = inks.indexOf(Math.max(...inks))
  return [...frames.slice(fullest), ...frames.slice(0, fullest)]
}

const cells = (count) => Number((count * CELL_WIDTH).toFixed(1))

/** Every word is placed by its cell, so that columns line up in any font. The demo has no wide characters. */
function drawRow(runs) {
  let column = 0
  let shapes = ''
  for (const { text, style } of runs) {
    const fill = COLORS[style.match(/fg(\d)\b/)?.[1] ?? 7]
    const paint = `fill="${fill}"${style.includes('dim') ? ' opacity=".55"' : ''}`
    const background = COLORS[style.match(/bg(\d)\b/)?.[1]]
    const box = (start, width, how) =>
      `<rect x="${cells(start)}" y="-13" width="${cells(width)}" height="16" ${how}/>`
    if (background) shapes += box(column, text.length, `fill="${background}"`)
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      const eighths = [...word].reduce((sum, glyph) => sum + '▏▎▍▌▋▊▉█'.indexOf(glyph) + 1, 0)
      const escaped = word.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
      shapes +=
        eighths > 0
          ? box(column + index, eighths / 8, paint)
          : `<text x="${cells(column + index)}" textLength="${cells(word.length)}" ${paint}>${escaped}</text>`
    }
    column += text.length
  }
  return shapes
}

/** The frames lie side by side, and the strip steps past the window. Rows that repeat are drawn once. */
function toSvg(frames) {
  const width = cells(COLUMNS) + 2 * MARGIN
  const height = ROWS * CELL_HEIGHT + 2 * MARGIN
  const ids = new Map()
  const strip = frames.map((rows, frame) => {
    const uses = rows.map(drawRow).map((shapes, row) => {
      if (!ids.has(shapes)) ids.set(shapes, `r${ids.size}`)
      return shapes && `<use href="#${ids.get(shapes)}" y="${row * CELL_HEIGHT}"/>`
    })
    return `<g transform="translate(${frame * width + MARGIN} ${MARGIN + 14})">${uses.join('')}</g>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>
text { font: 14px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }
#strip { animation: play ${frames.length * FRAME_MS}ms steps(${frames.length}) infinite }
@keyframes play { to { transform: translateX(-${frames.length * width}px) } }
</style>
<rect width="${width}" height="${height}" rx="8" fill="${COLORS[0]}"/>
<defs>\n${[...ids].map(([shapes, id]) => `<g id="${id}">${shapes}</g>`).join('\n')}\n</defs>
<g id="strip">\n${strip.join('\n')}\n</g>
</svg>
`
}

writeFileSync(`${helpers.REPO}/docs/pictures/demo.svg`, toSvg(await record()))
