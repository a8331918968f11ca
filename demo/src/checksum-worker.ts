import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { parentPort } from 'node:worker_threads'
import { attach, type Handle } from '@gaugekit/log/worker'

export interface Job {
  path: string
  algorithm: string
  handle: Handle | undefined
}

parentPort?.on('message', async ({ path, algorithm, handle }: Job) => {
  const item = handle && attach(handle)
  const hash = createHash(algorithm)
  for await (const chunk of createReadStream(path)) {
    hash.update(chunk)
    item?.completeWork(chunk.length)
  }
  parentPort?.postMessage(`${algorithm}-${hash.digest('base64')}`)
})
