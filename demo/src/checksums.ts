import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { LogItem } from '@gaugekit/log'
import type { Job } from './checksum-worker'

interface Lane {
  worker: Worker
  /** Settles when the worker has finished all that it was given. */
  idle: Promise<unknown>
}

/** Hashes files on worker threads, which report their progress through shared memory. */
export class Checksums {
  readonly #lanes: Lane[]
  #turn = 0

  constructor(threads: number) {
    const script = join(__dirname, 'checksum-worker.js')
    this.#lanes = Array.from({ length: threads }, () => ({
      worker: new Worker(script),
      idle: Promise.resolve(),
    }))
  }

  async verify(name: string, path: string, integrity: string, item: LogItem): Promise<void> {
    const [expected = ''] = integrity.split(' ')
    const lane = this.#lanes[this.#turn++ % this.#lanes.length] as Lane
    const job: Job = { path, algorithm: expected.slice(0, expected.indexOf('-')), handle: item.share() }
    const answer = lane.idle.then(() => {
      lane.worker.postMessage(job)
      return once(lane.worker, 'message')
    })
    lane.idle = answer
    const [actual] = await answer
    if (actual !== expected) {
      const message = `${name} has a bad checksum: the registry promised ${expected}, and sent ${actual}`
      throw Object.assign(new Error(message), { code: 'EINTEGRITY' })
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ worker }) => worker.terminate()))
  }
}
