import type { Environment, Source } from '../../contract/types'
import { cursorHide, cursorShow } from '../../vendor/ansi-escapes'
import { drawableHeight, drawableWidth, wrapsPredictably } from '../streams/terminal'
import { isRealTerminal } from '../streams/write'
import { Canvas, freshLine, isXtermJs, repaint, SPARE_ROW, type Stroke, synchronized } from './canvas'
import { composeRows } from './compose'
import { Taskbar } from './taskbar'

/** After this long without a frame, the process may have been stopped and the rows written over. */
const TRUST_ROWS_MS = 1000

/** Knows all that has been done to the terminal (rows, cursor, taskbar), and returns the text to change it. */
export class Painter {
  /** Whether the cursor is known to be at the start of a line. */
  positionKnown = false

  readonly #canvas = new Canvas()
  readonly #taskbar = new Taskbar()
  #emulator: { env: Environment; isXtermJs: boolean; isTmux: boolean } | undefined
  #cursorHidden = false
  #stroke: Stroke = 'changed'
  #width = 0
  #height = 0
  #paintedAt = 0

  get height(): number {
    return this.#canvas.rows.length
  }

  /** `guarded` says that a signal would find someone to show the cursor and clear the taskbar. */
  paint(sources: Source[], now: number, guarded: boolean): string {
    const [{ tty, stream, interval, env }] = sources as [Source]
    const width = drawableWidth(tty)
    // On a real terminal the cursor rests on an empty row of its own, which takes an echoed Enter or a line
    // that no stream saw.
    const spareRow = isRealTerminal(stream) && drawableHeight(tty) > 1
    const height = drawableHeight(tty) - Number(spareRow)
    const rows = composeRows(sources, width, height, now)
    const resized = width !== this.#width || height !== this.#height
    const stale = resized || (!guarded && now - this.#paintedAt > TRUST_ROWS_MS + interval)
    let text = stale || rows.length === 0 ? this.erase() : ''
    if (!this.positionKnown && rows.length > 0) {
      if (wrapsPredictably(stream)) text += freshLine(width + 1)
      this.positionKnown = true
    }
    this.#width = width
    this.#height = height
    this.#paintedAt = now
    // Reading process.env at each frame would cost as much as a row.
    if (this.#emulator?.env !== env)
      this.#emulator = { env, isXtermJs: isXtermJs(env), isTmux: Boolean(env.TMUX) }
    // Over ssh, xterm.js cannot be detected. Joining a single bar to its spare row does no harm on other terminals.
    const joined = this.#emulator.isXtermJs || (spareRow && rows.length === 1 && !this.#emulator.isTmux)
    this.#stroke = joined ? 'joined' : spareRow ? 'whole' : 'changed'
    if (rows.length > 0) text += this.#canvas.draw(spareRow ? [SPARE_ROW, ...rows] : rows, this.#stroke, now)
    return text + this.syncCursorAndTaskbar(sources, now, guarded)
  }

  /** The text that redraws the rows as they are, with marks for their moving parts. */
  stencil(sources: Source[]): string {
    if (this.height === 0) return ''
    const contents = sources.slice(0, this.height).map(({ content }) => content)
    const stencilOf = (row: string): string =>
      contents.map((content) => content.stencilOf?.(row)).find(Boolean) ?? row
    return synchronized(repaint(this.#canvas.rows.map(stencilOf), this.#stroke))
  }

  /** Sets the cursor and the taskbar to suit the rows. */
  syncCursorAndTaskbar(sources: Source[], now: number, guarded: boolean): string {
    const shown = guarded && this.#canvas.rows.length > 0 ? sources : []
    const onTaskbar = shown.filter((source) => source.taskbar).map((source) => source.content)
    return this.#setCursor(shown.some((source) => source.hideCursor)) + this.#taskbar.show(onTaskbar, now)
  }

  /** Makes way for text. The cursor stays hidden, or it would flicker with every line. */
  erase(): string {
    return this.#canvas.erase()
  }

  abandon(): string {
    return this.#canvas.abandon()
  }

  /** Leaves the terminal as it was found. */
  restore(): string {
    return this.erase() + this.#setCursor(false) + this.#taskbar.clear()
  }

  #setCursor(hidden: boolean): string {
    if (hidden === this.#cursorHidden) return ''
    this.#cursorHidden = hidden
    return hidden ? cursorHide : cursorShow
  }
}
