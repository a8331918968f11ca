/// <reference types="node" preserve="true" />

import type { Writable } from 'node:stream'
import { invalid } from '../basics/invalid'
import { node } from '../basics/node'
import type { Clock, Environment } from '../contract/types'
import { createManualClock } from './clock'
import { createEmulator } from './emulator'

/** The size of a test terminal. */
export interface TerminalOptions {
  /**
   * The width, in cells.
   * @default 80
   */
  columns?: number | undefined
  /**
   * The height, in rows.
   * @default 24
   */
  rows?: number | undefined
}

type TerminalStream = Writable & {
  /** Always true. */
  isTTY: true
  /** The present width. */
  columns: number
  /** The present height. */
  rows: number
}

/** An emulated terminal with its own clock. */
export interface TestTerminal {
  /** The stream that writes to the terminal. */
  stream: TerminalStream
  /** For `createReporter` and `createLogger`, and for a Gauge beside the stream. */
  options: {
    /** The stream that writes to the terminal. */
    stream: TerminalStream
    /** The variables of a terminal with colour and Unicode, outside CI. */
    env: Environment
    /** The clock that `tick` moves. */
    clock: Clock
  }
  /** Lets time pass on the clock of `options`, which draws the frames that fall in it. */
  tick(milliseconds: number): void
  /** Scrollback and screen as plain text, down to the last row that has some. */
  lines(): Promise<string[]>
  /** Changes the size, as a user would by dragging the window. */
  resize(columns: number, rows?: number): Promise<void>
  /** Whether the cursor shows. */
  cursorVisible(): Promise<boolean>
}

/** VS Code's terminal is the same emulator, so naming it gets the right rules on every system. */
const ENV = { TERM: 'xterm-256color', LANG: 'C.UTF-8', TERM_PROGRAM: 'vscode' }

/** An emulated terminal with a clock of its own, so that a test sees what a person would. */
export function createTerminal({ columns = 80, rows = 24 }: TerminalOptions = {}): TestTerminal {
  checkSize({ columns, rows })
  const emulator = createEmulator(columns, rows)
  const clock = createManualClock()
  const writable = new node.stream.Writable({
    write(chunk, _encoding, done) {
      emulator._core.writeSync(chunk)
      done()
    },
  })
  const stream = Object.assign(writable, { isTTY: true as const, columns, rows })
  return {
    stream,
    options: { stream, env: { ...ENV }, clock },
    tick(milliseconds) {
      if (!(Number.isFinite(milliseconds) && milliseconds >= 0)) {
        throw invalid('time', milliseconds, 'milliseconds, from 0 up')
      }
      clock.tick(milliseconds)
    },
    async lines() {
      const { active } = emulator.buffer
      const lines = Array.from(
        active,
        (_, row) => active.getLine(row)?.translateToString(true).trimEnd() ?? '',
      )
      await nextTurn()
      return lines.slice(0, lines.findLastIndex(Boolean) + 1)
    },
    async resize(newColumns, newRows = stream.rows) {
      const size = { columns: newColumns, rows: newRows }
      checkSize(size)
      emulator.resize(newColumns, newRows)
      Object.assign(stream, size).emit('resize')
    },
    cursorVisible: async () => !emulator._core.coreService.isCursorHidden,
  }
}

function checkSize(size: Record<string, number>): void {
  for (const [name, cells] of Object.entries(size)) {
    if (!(Number.isInteger(cells) && cells >= 1)) throw invalid(name, cells, 'a whole number from 1 up')
  }
}

/** Lets pending promises run, so that a retry has set its timer before the test's next `tick`. Fake timers leave messages alone. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new node.worker_threads.MessageChannel()
  port2.postMessage(undefined)
  return new Promise((resolve) => port1.once('message', () => resolve(port1.close())))
}
