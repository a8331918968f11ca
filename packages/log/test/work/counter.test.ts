import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { Tracker, TrackerGroup } from '@gaugekit/log/trackers'
import { attach } from '@gaugekit/log/worker'
import { builtPathOf } from '@gaugekit/testing'

describe('worker threads', () => {
  const inWorker = (handle, body) =>
    new Worker(
      `const item = require(${JSON.stringify(builtPathOf('@gaugekit/log/worker'))})
        .attach(require('node:worker_threads').workerData); (${body})(item)`,
      { eval: true, workerData: handle },
    )

  test('add up exactly, above 2^32, and show in every group', async () => {
    const root = new TrackerGroup()
    const item = root.newGroup().newItem('hash', 2 ** 40)
    const work = (shared) => {
      for (let step = 0; step < 2 ** 16; step++) shared.completeWork(2 ** 22)
    }
    const workers = [inWorker(item.share(), work), inWorker(item.share(), work)]
    expect(root.completed()).toBeLessThanOrEqual(0.5)
    await Promise.all(workers.map((worker) => once(worker, 'exit')))
    expect([root.completed(), item.workDone]).toEqual([0.5, 2 ** 39])
    item.completeWork(2 ** 38)
    attach(item.share()).completeWork(2 ** 38)
    expect(root.completed()).toBe(1)
  })

  test('leave the count as it was when they die', async () => {
    const item = new Tracker('hash', 4)
    await once(
      inWorker(item.share(), (shared) => {
        shared.completeWork(1)
        throw new Error('died')
      }),
      'error',
    )
    expect(item.completed()).toBe(0.25)
  })

  test('need a real handle', () => {
    expect(() => attach({})).toThrow(/item\.share\(\)/)
  })
})
