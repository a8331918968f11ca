import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Handle } from '@gaugekit/log/worker'
import { parse } from 'ssri'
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

  async verify(name: string, path: string, integrity: string, handle: Handle | undefined): Promise<void> {
    const expected = parse(integrity, { strict: false })
    if (!expected) throw badChecksum(`${name} has a checksum that cannot be read: ${integrity}`)
    const lane = this.#lanes[this.#turn++ % this.#lanes.length] as Lane
    const job: Job = { path, algorithm: expected.pickAlgorithm(), handle }
    const answer = lane.idle.then(() => {
      lane.worker.postMessage(job)
      return once(lane.worker, 'message')
    })
    lane.idle = answer
    const [actual] = await answer
    if (!expected.match(actual)) {
      throw badChecksum(`${name} has a bad checksum: the registry promised ${integrity}, and sent ${actual}`)
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ worker }) => worker.terminate()))
  }
}

function badChecksum(message: string): Error {
  return Object.assign(new Error(message), { code: 'EINTEGRITY' })
}
