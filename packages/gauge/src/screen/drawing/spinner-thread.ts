import { node } from '../../basics/node'
import { SPINNER_STEP_MS } from '../../layout/smooth'

// The cells of the shared state.
const LOCK = 0
const LENGTH = 1
const CAPACITY = 256 * 1024
/** A thread that holds the lock for this long is stuck on a terminal that has stopped reading. */
const MAX_WAIT_MS = 1000

/**
 * The thread's code is a string, so that a user's bundler leaves it alone. The code fills in the marks of stencil.ts.
 */
const PROGRAM = String.raw`
const { readFileSync, writeSync } = require('node:fs')
const { fd, state, since, stencil } = require('node:worker_threads').workerData
const pair = (large, small, names) => large + names[0] + ' ' + String(small).padStart(2, '0') + names[1]
const turn = (frames, now) => frames[Math.floor(now / ${SPINNER_STEP_MS}) % frames.length]
function duration(milliseconds) {
  const [s, m, h] = [1e3, 6e4, 36e5].map((unit) => Math.floor(milliseconds / unit))
  return s < 1 ? '' : m < 1 ? s + 's' : h < 1 ? pair(m, s % 60, 'ms') : pair(h, m % 60, 'hm')
}
function isInBackground() {
  try {
    const [, , group, , , foreground] = readFileSync('/proc/self/stat', 'utf8').replace(/.*\) /s, '').split(' ')
    return foreground > 0 && group !== foreground
  } catch {
    return process.platform !== 'win32' && isInBackgroundByPs()
  }
}
// ps is slow, so it runs only after a gap in which the job may have been stopped, or once a second in the background.
let [checkedAt, askedAt, answer] = [Date.now(), 0, false]
function isInBackgroundByPs() {
  const hasMissedTwoSteps = Date.now() - checkedAt > 2.5 * ${SPINNER_STEP_MS}
  if (hasMissedTwoSteps || (answer && Date.now() - askedAt > 1000)) {
    const args = ['-p', String(process.pid), '-o', 'pgid=', '-o', 'tpgid=']
    const { stdout } = require('node:child_process').spawnSync('ps', args, { env: { PATH: '/bin:/usr/bin' }, timeout: 2000 })
    const [group, foreground] = String(stdout).trim().split(/ +/)
    answer = foreground > 0 && group !== foreground
    askedAt = Date.now()
  }
  checkedAt = Date.now()
  return answer
}
for (;;) {
  Atomics.wait(state, ${LENGTH}, 0)
  Atomics.wait(state, 2, 0, ${SPINNER_STEP_MS})
  if (isInBackground() || Atomics.compareExchange(state, ${LOCK}, 0, 1) !== 0) continue
  const now = Date.now()
  const frame = Buffer.from(stencil.buffer, 0, Atomics.load(state, ${LENGTH})).toString()
    .replace(/\x00(.*?)\x00/g, (_, frames) => turn(frames.split('\x02'), now))
    .replace(/\x01(\d+),(\d+)\x01/g, (_, before, cells) => duration(now - since[0] + Number(before)).padStart(cells))
  try {
    for (let bytes = Buffer.from(frame); bytes.length > 0; ) bytes = bytes.subarray(writeSync(fd, bytes))
  } catch {}
  Atomics.store(state, ${LOCK}, 0)
  Atomics.notify(state, ${LOCK})
}`

/** Redraws a frame on a terminal while the main thread is busy. It sleeps in between, and does not delay the exit. */
export class SpinnerThread {
  readonly #state = new Int32Array(new SharedArrayBuffer(12))
  readonly #since = new Float64Array(new SharedArrayBuffer(8))
  readonly #stencil = new Uint8Array(new SharedArrayBuffer(CAPACITY))

  constructor(fd: number) {
    const workerData = { fd, state: this.#state, since: this.#since, stencil: this.#stencil }
    try {
      const { Worker } = node.worker_threads
      new Worker(PROGRAM, { eval: true, workerData, execArgv: [], env: {}, stdout: true, stderr: true })
        .on('error', () => {})
        .unref()
    } catch {
      // Threads are not allowed here, so the spinners stand still.
    }
  }

  /** Pauses the thread. After this call, the thread writes nothing until the next call to `draw`. */
  rest(): void {
    Atomics.store(this.#state, LENGTH, 0)
    Atomics.wait(this.#state, LOCK, 1, MAX_WAIT_MS)
  }

  draw(stencil: string): void {
    this.rest()
    const bytes = Buffer.from(stencil)
    if (bytes.length > CAPACITY) return
    this.#stencil.set(bytes)
    this.#since[0] = Date.now()
    Atomics.store(this.#state, LENGTH, bytes.length)
    Atomics.notify(this.#state, LENGTH)
  }
}
