// A worker's stdout and stderr are messages to the main thread, and Node drops those still under way at the end.
// Both halves here rest on private symbols of Node's, and do nothing where those are missing.

import type { MessagePort, Worker } from 'node:worker_threads'
import { attempt } from '../../basics/attempt'
import { node } from '../../basics/node'

declare const jest: unknown

interface Message {
  stream?: 'stdout' | 'stderr'
  chunks?: { chunk: unknown; encoding: BufferEncoding }[]
}

/** A worker that never stops logging must not hold up the exit. */
const MAX_COLLECT_MS = 200

const running = new Set<Worker>()
let isFollowing = false

function symbolOf(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((key) => key.description === description)
}

/**
 * In a worker, a stream sends one write, and keeps the rest until the main thread asks for more. That text is lost if
 * the worker is ended. This acts as if the main thread had asked, which sends the text now.
 */
export function handOverToMainThread(stream: object): void {
  const wantsMore = symbolOf(Object.getPrototypeOf(stream) ?? {}, 'kStdioWantsMoreDataCallback')
  // The first call ends the current write and sends the queued text. The second call ends that new write.
  for (let call = 0; wantsMore && call < 2; call++) Reflect.apply(Reflect.get(stream, wantsMore), stream, [])
}

/** In the main thread: what any worker that starts from now on has sent is printed before the process exits. */
export function followWorkers(): void {
  if (isFollowing) return
  isFollowing = true
  // The subscription would keep the sandbox of each of Jest's test files alive.
  if (typeof jest !== 'undefined') return
  const { subscribe } = node.diagnostics_channel
  attempt(() => subscribe('worker_threads', (message) => follow((message as { worker: Worker }).worker)))
}

function follow(worker: Worker): void {
  if (running.size === 0) process.on('exit', collectAll)
  running.add(worker)
  worker.once('exit', () => {
    running.delete(worker)
    if (running.size === 0) process.removeListener('exit', collectAll)
  })
}

function collectAll(): void {
  for (const worker of running) attempt(() => collectOutput(worker))
}

function collectOutput(worker: Worker): void {
  const { receiveMessageOnPort } = node.worker_threads
  const port = Reflect.get(worker, symbolOf(worker, 'kPort') ?? '') as MessagePort | undefined
  const messages: Message[] = []
  for (const deadline = Date.now() + MAX_COLLECT_MS; port && Date.now() < deadline; ) {
    const received = receiveMessageOnPort(port)
    if (!received) break
    messages.push(received.message as Message)
  }
  for (const { stream, chunks } of messages) {
    for (const { chunk, encoding } of chunks ?? []) if (stream) worker[stream].push(chunk, encoding)
  }
  // No tick will come to move what is buffered.
  for (const stream of [worker.stdout, worker.stderr])
    while (stream.readableFlowing && stream.read() !== null);
}
