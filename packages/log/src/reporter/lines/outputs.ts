import type { Output } from '../../outputs/output'
import type { ReporterSettings } from '../settings/settings'
import type { EventOutput, ReporterEvent } from './events'
import type { Printer } from './printer'

/** The one list of a reporter's outputs. Nothing else asks for the format or for the file. */
export class Outputs {
  /** Some output keeps records of every level. */
  keepsAll = false
  /** Some output takes records as data, and so wants their errors, and records of what tasks do. */
  takesData = false
  /** The stream is for a person to read. */
  printsText = true

  readonly #settings: ReporterSettings
  readonly #printer: Printer
  #forTasks: EventOutput[] = []
  #list: EventOutput[] = []

  constructor(settings: ReporterSettings, printer: Printer) {
    this.#settings = settings
    this.#printer = printer
    this.choose()
  }

  /** The outputs that put tasks into words load with the first task. */
  addForTasks(...outputs: EventOutput[]): void {
    this.#forTasks = outputs
    this.choose()
  }

  /** Is called whenever the settings have changed. */
  choose(): void {
    const { file, format } = this.#settings
    const stores = file ? [file] : []
    this.keepsAll = stores.length > 0
    this.printsText = format === 'text'
    this.takesData = this.keepsAll || !this.printsText
    const toStream = this.printsText ? [this.#printText, ...this.#forTasks] : [this.#printJson]
    this.#list = [...stores.map(storingIn), ...toStream]
  }

  write(event: ReporterEvent): void {
    for (const output of this.#list) output(event)
  }

  readonly #printText: EventOutput = (event) => {
    if (event.type === 'record' && event.isShown && event.text !== undefined)
      this.#printer.record(event.record, event.text)
  }

  readonly #printJson: EventOutput = (event) => {
    if (event.type === 'record' && event.isShown) this.#printer.json(event.record)
  }
}

function storingIn(store: Output): EventOutput {
  return (event) => {
    if (event.type === 'record' && !event.isForStreamOnly) store.write(event.record)
  }
}
