import type { Capturer } from '../../outputs/capture'
import type { Output } from '../../outputs/output'
import { type LineLevel, RANKS, type ReporterSettings } from '../settings/settings'
import type { EventOutput, ReporterEvent, TaskEvent } from './events'
import type { Printer } from './printer'

/** An output that keeps records whatever the reporter's level is: the file, or a listener. */
export interface Store {
  output: Output
  /** The rank of the lowest level that it takes. */
  lowest: number
}

/** The one list of a reporter's outputs. Nothing else asks for the format or for the file. */
export class Outputs {
  readonly #settings: ReporterSettings
  readonly #printer: Printer
  #listeners: Store[] = []
  #forTasks: EventOutput[] = []
  #toFile: EventOutput | undefined
  #toListeners: EventOutput[] = []
  #toStream: EventOutput[] = []
  #lowestKept = Infinity

  constructor(settings: ReporterSettings, printer: Printer) {
    this.#settings = settings
    this.#printer = printer
    this.choose()
  }

  /** The stream is for a person to read. */
  get printsText(): boolean {
    return this.#settings.capturer?.printsText() ?? this.#settings.format === 'text'
  }

  /** Some output takes records as data, and so wants their errors, and records of what tasks do. */
  get takesData(): boolean {
    return this.keeps('error') || !this.printsText
  }

  /** Whether a record of this level is kept somewhere, even if the stream does not show it. */
  keeps(level: LineLevel, scope = ''): boolean {
    return RANKS[level] >= this.#lowestKept || Boolean(this.#settings.capturer?.wants(level, scope))
  }

  /** Whether a line would reach any output. */
  wants(level: LineLevel, scope: string): boolean {
    const settings = this.#settings
    return (
      this.keeps(level, scope) ||
      (!settings.capturer && settings.shows(level, scope) && settings.stream !== null)
    )
  }

  /** The outputs that put tasks into words load with the first task. */
  addForTasks(...outputs: EventOutput[]): void {
    this.#forTasks = outputs
    this.choose()
  }

  /** Returns the function that removes the listener. */
  addListener(listener: Store): () => void {
    this.#listeners.push(listener)
    this.choose()
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== listener)
      this.choose()
    }
  }

  /** Is called whenever the settings have changed. */
  choose(): void {
    const { file, format } = this.#settings
    this.#lowestKept = file ? RANKS.debug : Math.min(...this.#listeners.map(({ lowest }) => lowest))
    this.#toFile = file && storingIn({ output: file, lowest: RANKS.debug })
    this.#toListeners = this.#listeners.map(storingIn)
    this.#toStream = format === 'text' ? [this.#printText, ...this.#forTasks] : [this.#printJson]
  }

  write(event: ReporterEvent): void {
    // Every output gets the same time.
    if (event.type === 'record' && this.#lowestKept < Infinity) event.record.time ??= Date.now()
    const { capturer } = this.#settings
    this.#toFile?.(event)
    if (!capturer) for (const output of this.#toStream) output(event)
    else if (event.type === 'record') capturer.receive(event)
    else this.#printCaptured(event, capturer)
    // Listeners come last, so that what they log follows the line that they got.
    for (const output of this.#toListeners) output(event)
  }

  /** Tasks are still put into words here, because only records pass between copies of the package. */
  #printCaptured(event: TaskEvent, capturer: Capturer): void {
    const isProgress = event.type === 'began' || event.type === 'progress'
    if (!capturer.printsText() || (isProgress && !capturer.shows('info', ''))) return
    for (const output of this.#forTasks) output(event)
  }

  readonly #printText: EventOutput = (event) => {
    if (event.type === 'record' && event.isShown && event.text !== undefined)
      this.#printer.record(event.record, event.text)
  }

  readonly #printJson: EventOutput = (event) => {
    if (event.type === 'record' && event.isShown) this.#printer.json(event.record)
  }
}

function storingIn({ output, lowest }: Store): EventOutput {
  return (event) => {
    if (event.type !== 'record' || event.isForStreamOnly) return
    // A command's output counts as `debug`.
    if ((RANKS[event.record.level as LineLevel] ?? RANKS.debug) >= lowest) output.write(event.record)
  }
}
