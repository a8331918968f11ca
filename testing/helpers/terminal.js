const { Writable } = require('node:stream')
const { Terminal } = require('@xterm/headless')

// The addon reads its table's header from the start of a Buffer's memory, so that Buffer must not come from the pool.
const { poolSize } = Buffer
Buffer.poolSize = 0
const { UnicodeGraphemesAddon } = require('@xterm/addon-unicode-graphemes')
Buffer.poolSize = poolSize

/** A stream that keeps what it is given, as a file would. */
function createPipe() {
  const writes = []
  const stream = new Writable({
    write(chunk, _encoding, done) {
      writes.push(chunk.toString())
      done()
    },
  })
  return { stream, writes, text: () => writes.join('') }
}

/** An emulated screen, and the questions a person could answer by looking at it. */
function createScreen({ columns = 80, rows = 24 } = {}) {
  const emulator = new Terminal({
    cols: columns,
    rows,
    convertEol: true,
    allowProposedApi: true,
    scrollback: 10_000,
  })
  emulator.loadAddon(new UnicodeGraphemesAddon())
  const settle = () => new Promise((resolve) => emulator.write('', resolve))
  const buffer = () => emulator.buffer.active
  const rowsOf = () => Array.from({ length: buffer().length }, (_, index) => buffer().getLine(index))

  return {
    feed: (data) => emulator.write(data),
    async resize(newColumns, newRows) {
      await settle()
      emulator.resize(newColumns, newRows)
    },
    /** Scrollback and screen, to the last row with text. With `unwrap`, wrapped rows are joined. */
    async lines({ unwrap = false } = {}) {
      await settle()
      const lines = []
      for (const row of rowsOf()) {
        const text = row.translateToString(true)
        lines.push(unwrap && row.isWrapped ? (lines.pop() ?? '') + text : text)
      }
      const trimmed = lines.map((line) => line.trimEnd())
      return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1)
    },
    /** Each row as its runs of one style: the text, its colours, and its attributes. */
    async styledLines() {
      await settle()
      return rowsOf()
        .map((row) => runsOf(row, emulator.cols))
        .filter((runs) => runs.length > 0)
    },
    /** The same for the rows in the window alone, empty ones included. */
    async window() {
      await settle()
      return rowsOf()
        .slice(buffer().baseY)
        .map((row) => runsOf(row, emulator.cols))
    },
    async scrollback() {
      await settle()
      return buffer().baseY
    },
    async cursorVisible() {
      await settle()
      return !emulator._core.coreService.isCursorHidden
    },
    async wraps() {
      await settle()
      return emulator.modes.wraparoundMode
    },
  }
}

function runsOf(row, columns) {
  const runs = []
  for (let column = 0; column < columns; column++) {
    const cell = row.getCell(column)
    if (cell.getWidth() === 0) continue
    const flags = ['Bold', 'Dim', 'Inverse', 'Underline'].filter((flag) => cell[`is${flag}`]())
    const colors = [
      cell.isFgDefault() ? [] : `fg${cell.getFgColor()}`,
      cell.isBgDefault() ? [] : `bg${cell.getBgColor()}`,
    ]
    const style = [...colors.flat(), ...flags].join(' ').toLowerCase()
    if (runs.at(-1)?.style !== style) runs.push({ text: '', style })
    runs.at(-1).text += cell.getChars() || ' '
  }
  const last = runs.at(-1)
  if (last.style === '') last.text = last.text.trimEnd()
  return runs.filter(({ text }) => text !== '')
}

/** The public test terminal, with a record of its writes, and a second screen that can tell styles. */
function createTerminal(size) {
  const terminal = require('../../packages/gauge/dist/entry/testing').createTerminal(size)
  const screen = createScreen(size)
  const writes = []
  const { stream } = terminal
  const { _write } = stream
  stream._write = (chunk, ...rest) => {
    writes.push(chunk.toString())
    screen.feed(chunk)
    _write(chunk, ...rest)
  }
  return {
    ...screen,
    ...terminal,
    writes,
    text: () => writes.join(''),
    lines: (options) => (options ? screen : terminal).lines(options),
    async resize(columns, rows = stream.rows) {
      await screen.resize(columns, rows)
      await terminal.resize(columns, rows)
    },
  }
}

/** The original gauge's styled lines, with the white of its bar as our cyan, which also shows on a white background. */
function withOurBarColor(lines) {
  const recolor = (run) => ({ ...run, style: run.style.replace('fg15 bg15', 'fg6 bg6') })
  return lines.map((runs) => runs.map(recolor))
}

module.exports = { createPipe, createScreen, createTerminal, withOurBarColor }
