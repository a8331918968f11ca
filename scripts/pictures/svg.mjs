// Draws the rows of an emulated terminal as SVG. A row is a list of runs, each with its text and its style.
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 19, 14]
/** The middle of a cell lies this far above the baseline. */
const MIDDLE = -4.5
const [BACKGROUND, FOREGROUND] = ['#1b1f27', '#d7dae0']
const COLORS = [BACKGROUND, '#f07178', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', FOREGROUND]
const GRAY = '#6b717d'
const EIGHTHS = '▏▎▍▌▋▊▉█'
const FONT = 'text { font: 14px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }'

const cells = (count) => Number((count * CELL_WIDTH).toFixed(1))
const colorOf = (number) => (Number(number) === 8 ? GRAY : COLORS[number % 8])

/** A rectangle, with `left` and `width` in cells, and `top` in pixels below the middle of the row. */
const box = (left, width, top, height) => (paint) =>
  `<rect x="${cells(left)}" y="${MIDDLE + top}" width="${cells(width)}" height="${height}" ${paint}/>`
const across = (left, width, thickness) => box(left, width, -thickness / 2, thickness)
const down = (column, height) => box(column + 0.44, 0.12, -CELL_HEIGHT / 2, height)

/** Fonts leave gaps between these glyphs, so they are drawn as shapes, as many terminals do. */
const SHAPES = {
  '━': (column, count) => [across(column, count, 3)],
  '╸': (column) => [across(column, 0.5, 3)],
  '─': (column, count) => [across(column, count, 1)],
  '│': (column) => [down(column, CELL_HEIGHT)],
  '├': (column) => [down(column, CELL_HEIGHT), across(column + 0.56, 0.44, 1)],
  '└': (column) => [down(column, CELL_HEIGHT / 2 + 0.5), across(column + 0.56, 0.44, 1)],
}
const PIECES = /━+|─+|[╸│├└]|█*[▏▎▍▌▋▊▉█]|[^\s━─╸│├└▏▎▍▌▋▊▉█]+/g

/** Every word is placed by its cell, so that columns line up in any font. No picture has wide characters. */
function drawPiece(piece, column, paint) {
  const eighths = [...piece].reduce((sum, glyph) => sum + EIGHTHS.indexOf(glyph) + 1, 0)
  const shapes = eighths > 0 ? [across(column, eighths / 8, 16)] : SHAPES[piece[0]]?.(column, piece.length)
  if (shapes) return shapes.map((draw) => draw(paint)).join('')
  const escaped = piece.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return `<text x="${cells(column)}" textLength="${cells(piece.length)}" ${paint}>${escaped}</text>`
}

function drawRow(runs) {
  let column = 0
  let shapes = ''
  for (const { text, style } of runs) {
    const [fill, background] = [/fg(\d+)/, /bg(\d+)/].map((pattern) => colorOf(style.match(pattern)?.[1]))
    const dim = style.includes('dim') ? ' opacity=".55"' : ''
    const bold = style.includes('bold') ? ' style="font-weight: bold"' : ''
    if (background) shapes += across(column, text.length, 16)(`fill="${background}"`)
    for (const { 0: piece, index } of text.matchAll(PIECES))
      shapes += drawPiece(piece, column + index, `fill="${fill ?? FOREGROUND}"${dim}${bold}`)
    column += text.length
  }
  return shapes
}

/**
 * A picture of one frame, or a loop of several. The frames lie side by side, and the strip steps past the window.
 * Rows that repeat are drawn once.
 */
export function toSvg(frames, columns, frameMilliseconds) {
  const width = cells(columns) + 2 * MARGIN
  const height = Math.max(...frames.map((rows) => rows.length)) * CELL_HEIGHT + 2 * MARGIN
  const ids = new Map()
  const strip = frames.map((rows, frame) => {
    const uses = rows.map(drawRow).map((shapes, row) => {
      if (!ids.has(shapes)) ids.set(shapes, `r${ids.size}`)
      return shapes && `<use href="#${ids.get(shapes)}" y="${row * CELL_HEIGHT}"/>`
    })
    return `<g transform="translate(${frame * width + MARGIN} ${MARGIN + 14})">${uses.join('')}</g>`
  })
  const animation = `
#strip { animation: play ${frames.length * frameMilliseconds}ms steps(${frames.length}) infinite }
@keyframes play { to { transform: translateX(-${frames.length * width}px) } }`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>
${FONT}${frames.length > 1 ? animation : ''}
</style>
<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>
<defs>\n${[...ids].map(([shapes, id]) => `<g id="${id}">${shapes}</g>`).join('\n')}\n</defs>
<g id="strip">\n${strip.join('\n')}\n</g>
</svg>
`
}
