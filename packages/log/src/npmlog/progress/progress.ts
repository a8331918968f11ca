import { canDrawBlocks, createLook, type Look } from '@gaugekit/gauge/internal/look'
import { type SlotOptions, type Summary, slotOptionsFor, treeIntervalOn } from '@gaugekit/gauge/internal/rows'
import { LiveTree } from '../../display/live/live-tree'
import { TreeView } from '../../display/live/tree-view'
import { LoggerOutline } from '../../display/outlines/logger-outline'
import { Labels } from '../../display/words/labels'
import { NOWHERE } from '../../outputs/output'
import type { Group } from '../../work/group'
import type { Watcher } from '../../work/tree-events'
import type { Display } from '../contract/display'
import type { Settings } from '../contract/settings'
import type { LoggerState, MessageObject } from '../contract/types'
import { LineGauge } from './line-gauge'

export interface ProgressPrinter {
  printProgress(summary: Summary): void
  write(text: string): void
}

/** Connects a logger's trackers and records to the display in use: the one-line gauge, or the tree. */
export class Progress implements Display {
  readonly gauge: LineGauge

  readonly #logger: LoggerState
  readonly #settings: Settings
  readonly #root: Group
  readonly #printer: ProgressPrinter
  readonly #tree: LiveTree
  #usesTree = false
  #look: Look | undefined
  #active = false

  constructor(logger: LoggerState, settings: Settings, root: Group, printer: ProgressPrinter) {
    this.#logger = logger
    this.#settings = settings
    this.#root = root
    this.#printer = printer
    const outline = new LoggerOutline(root, new Labels(settings), () => logger.heading || 'total')
    const view = new TreeView(root, outline, () => this.#currentLook())
    this.#tree = new LiveTree(view, this.#slotOptions())
    this.gauge = new LineGauge(logger, settings, root, printer.write, () => this.#slotOptions())
    this.relocate()
  }

  setState(enabled: boolean, paused: boolean): void {
    const active = enabled && !paused
    if (active === this.#active) return
    this.#active = active
    if (active) {
      this.gauge.recorded(this.#logger.record.at(-1))
      this.#follow()
      this.gauge.enable()
    } else {
      this.#root.events.watch(undefined)
      this.gauge.disable()
      this.#tree.hide()
    }
  }

  relocate(): void {
    const options = this.#slotOptions()
    this.#tree.relocate(options)
    // Plain lines and reports to a parent always come from the tree. The one-line style is only a bar and a log line.
    this.#usesTree = this.#settings.progress === 'tree' || this.#tree.mode === 'plain' || this.#tree.relayed
    if (this.#usesTree) this.gauge.hide()
    this.gauge.setWriteTo(options.stream)
    this.restyle()
    if (this.#active) this.#follow()
  }

  restyle(): void {
    const { color, forcedUnicode } = this.#settings
    this.#look = undefined
    this.gauge.setTheme({ hasColor: color, hasUnicode: forcedUnicode })
  }

  show(name?: string | null, completed?: number | null): void {
    if (!this.#usesTree || (name && this.#tree.idle)) this.gauge.showLatest(name, completed)
    else if (this.#active) this.#tree.changed()
  }

  clear(): boolean {
    this.gauge.hide()
    this.#tree.hide()
    return false
  }

  recorded(record: MessageObject): void {
    this.gauge.recorded(record)
  }

  emitted(record: MessageObject, shown: boolean): void {
    if (this.#usesTree) {
      this.#tree.redraw()
      return
    }
    this.gauge.pulse(record.prefix)
    if (shown) this.gauge.showLatest()
  }

  /** A reporter has captured this logger, and its stream has no room for progress. */
  get #isOverruled(): boolean {
    const { capturer } = this.#settings
    return capturer !== undefined && !(capturer.printsText() && capturer.shows('info', ''))
  }

  #follow(): void {
    const watcher: Watcher = this.#usesTree ? this.#tree : LineGauge.watcherOf(this.gauge)
    this.#root.events.watch(watcher)
    if (this.#usesTree) this.#tree.changed()
  }

  #currentLook(): Look {
    const { color, forcedUnicode, env, stream } = this.#settings
    this.#look ??= createLook(color, forcedUnicode ?? canDrawBlocks(stream ?? NOWHERE, env))
    return this.#look
  }

  #slotOptions(): SlotOptions {
    const settings = this.#settings
    const stream = settings.stream ?? NOWHERE
    const { env, clock } = settings
    const updateInterval = settings.progress === 'tree' ? treeIntervalOn(clock) : undefined
    const configured = settings.progress !== undefined
    return {
      ...slotOptionsFor(stream, stream, { env, clock, taskbar: configured, updateInterval }),
      plain: settings.format === 'json' ? 'always' : configured,
      forced: false,
      // npmlog draws its bar at every level, so only progress that `configure` has chosen falls silent.
      muted: () => (configured && this.#logger.level === 'silent') || this.#isOverruled,
      printPlain: (summary) => this.#printer.printProgress(summary),
    }
  }
}
