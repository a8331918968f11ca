import { EndGuard, fatalSignal } from '@gaugekit/gauge/internal/process'
import { type SlotOptions, slotOptionsFor, treeIntervalOn } from '@gaugekit/gauge/internal/rows'
import { CiLog } from '../ci/ci-log'
import { LiveTree } from '../display/live/live-tree'
import { TreeView } from '../display/live/tree-view'
import { ReporterOutline } from '../display/outlines/reporter-outline'
import { TaskRows } from '../display/outlines/task-rows'
import { Reports } from '../display/reports/reports'
import type { Wording } from '../display/words/ending-words'
import { Labels } from '../display/words/labels'
import { NOWHERE } from '../outputs/output'
import { abortByInterrupt } from '../tasks/contract/aborts'
import type { TaskCore } from '../tasks/life/task-core'
import type { TaskView } from '../tasks/life/task-view'
import type { TaskSnapshot } from './contract/records'
import { commandMaker } from './handles/command-maker'
import { Nesting } from './handles/nesting'
import { run } from './handles/run'
import { type FactoryParts, TaskFactory } from './handles/task-factory'
import { TaskHandle } from './handles/task-handle'
import { checklistSink } from './journal/checklist-sink'
import { TaskJournal } from './journal/journal'
import { PlainSink } from './journal/plain-sink'
import type { Outputs } from './lines/outputs'
import type { Printer } from './lines/printer'
import { type Context, NO_CONTEXT, type Recorder } from './lines/recorder'
import { OwnColumns } from './own-columns'
import type { Memory } from './remember/memory'
import type { ReporterSettings } from './settings/settings'

const loadMemory = () => require('./remember/memory') as typeof import('./remember/memory')

const STOPPING = 'Stopping. Ctrl-C again ends it now.'

/** A reporter's tree of tasks, and the display that follows it. */
export class TaskTree {
  readonly root: TaskCore
  readonly journal: TaskJournal

  readonly nesting = new Nesting()
  readonly #settings: ReporterSettings
  readonly #outputs: Outputs
  readonly #recorder: Recorder
  readonly #factoryParts: FactoryParts
  readonly #outline: ReporterOutline
  readonly #taskRows: TaskRows
  readonly #rows: LiveTree
  #memory: Memory | undefined
  #isStopping = false

  constructor(settings: ReporterSettings, printer: Printer, outputs: Outputs, recorder: Recorder) {
    const labels = new Labels(settings, () => settings.color)
    const wording = (): Wording => ({ look: settings.look, label: labels.of })
    const reports = new Reports()
    const journal = new TaskJournal(settings, outputs, recorder, reports, () => this.#rows)
    const ci = new CiLog({
      settings,
      hasLiveRows: () => this.#rows.mode === 'live',
      printRaw: (lines) => printer.ciCommands(lines),
    })
    const suspend = printer.suspension.begin
    const commandsOf = commandMaker({ settings, journal, outputs, ci, wording, suspend })
    this.#settings = settings
    this.#outputs = outputs
    this.#recorder = recorder
    this.journal = journal
    this.#factoryParts = {
      journal,
      recorder,
      nesting: this.nesting,
      root: () => this.root,
      commandsOf,
      suspend,
    }
    this.root = this.factoryWith(NO_CONTEXT).create(undefined, { role: 'task' })

    const ownColumns = new OwnColumns(recorder.warn)
    this.#taskRows = new TaskRows(wording, reports, (task, figures) => {
      const { functions } = settings.theme
      return functions.length > 0 ? ownColumns.cellsOf(functions, figures, this.#handleOf(task)) : []
    })
    this.#outline = new ReporterOutline(
      this.root,
      labels,
      reports,
      this.#taskRows,
      () => this.#rows.mode === 'plain',
    )
    this.#rows = new LiveTree(
      new TreeView(
        this.root.node,
        this.#outline,
        () => settings.look,
        () => settings.theme.columns,
      ),
      this.#slotOptions(),
      (clock) => new EndGuard(clock, () => this.cutOff(fatalSignal())),
    )
    outputs.addForTasks(
      new PlainSink(settings, printer, ci, wording).write,
      checklistSink(settings, printer, wording),
    )
    this.#followSettings()
    this.root.node.events.watch(this.#rows)
    printer.suspension.beforeBegin = () => journal.printEndedSoFar(this.root)
  }

  /** `context` is that of the reporter that the tasks are started through. */
  factoryWith(context: Context): TaskFactory {
    return new TaskFactory(this.#factoryParts, context)
  }

  run(factory: TaskFactory, args: unknown[]): Promise<unknown> {
    return run(factory, this, args)
  }

  /** `reporter.defer`. */
  defer(factory: TaskFactory, args: unknown[]): void {
    const { handle } = this.nesting
    const latestRun = [...this.root.running].findLast(({ traits }) => traits.standsForProgram)
    if (handle) Reflect.apply(handle.defer, handle, args)
    else if (latestRun) latestRun.defer(factory.toDeferred(args))
    else
      throw new Error(
        'reporter.defer needs a task to wait for: call it inside run, set nest, or use task.defer',
      )
  }

  snapshot(): TaskSnapshot[] {
    const { snapshotBelow } = require('./snapshot') as typeof import('./snapshot')
    this.root.node.poll()
    return snapshotBelow(this.root, this.#taskRows, this.journal.clock.now())
  }

  /** The settings have changed. */
  relocate(): void {
    this.#rows.relocate(this.#slotOptions())
    this.#followSettings()
    this.root.node.changed()
  }

  showStopping(): void {
    if (this.#isStopping) return
    this.#isStopping = true
    if (this.#rows.mode === 'live') this.#outline.notice = STOPPING
    else this.#recorder.warn(STOPPING)
  }

  /** Ends every task at once, because the process is ending. Each task's line says how far it had come. */
  cutOff(signal: NodeJS.Signals | undefined): void {
    const abort = signal || process.exitCode ? abortByInterrupt(signal) : undefined
    if (abort) this.root.abortInside(abort)
    this.root.cutOffInside(abort)
  }

  #followSettings(): void {
    const { nest, remember } = this.#settings
    this.nesting.configure(nest)
    if (remember === this.#memory?.path) return
    this.#memory = remember ? new (loadMemory().Memory)(remember, this.#recorder.warn) : undefined
    this.journal.memory = this.#taskRows.foresight = this.#memory
  }

  /** The object that the user's code has for a task. A map has none until a column asks. */
  #handleOf(view: TaskView): TaskHandle {
    const task = view as TaskCore
    return (
      (task.handle as TaskHandle | undefined) ??
      new TaskHandle(task, this.factoryWith({ fields: task.fields, scope: '' }))
    )
  }

  #slotOptions(): SlotOptions {
    const settings = this.#settings
    const { env, clock } = settings
    const stream = settings.stream ?? NOWHERE
    return {
      ...slotOptionsFor(stream, stream, { env, clock, taskbar: true, updateInterval: treeIntervalOn(clock) }),
      off: !settings.progress || !settings.shows('info'),
      plain: this.#outputs.printsText || 'always',
      muted: () => settings.capturer !== undefined && !(this.#outputs.printsText && settings.shows('info')),
      periodicOnly: true,
      printPlain: (summary) => this.journal.progressed(summary),
    }
  }
}
