// Downloads files three at a time. After a dropped connection, the next attempt continues where the last one stopped.
import { createWriteStream, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import reporter from 'gaugekit/reporter'
import { makeScratchFolder } from './support/scratch.js'
import { files, origin } from './support/server.js'

async function download(url, path, task) {
  const saved = statSync(path, { throwIfNoEntry: false })?.size ?? 0
  const response = await fetch(url, { signal: task.signal, headers: { range: `bytes=${saved}-` } })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)

  // A server that ignores the range sends the whole file again.
  const start = response.status === 206 ? saved : 0
  task.unit = 'bytes'
  task.total = start + Number(response.headers.get('content-length'))
  task.done = start
  const counted = task.track(response.body, { unit: 'bytes' })
  await pipeline(counted, createWriteStream(path, { flags: start > 0 ? 'a' : 'w' }))
}

const inMiB = (bytes) => (bytes / 2 ** 20).toFixed(1)
const size = ({ done, total }) => total && `${inMiB(done)}/${inMiB(total)} MiB`
reporter.configure({ theme: { bar: 'line', columns: ['bar', size, 'eta', 'rate'] } })

await reporter.run('Download', (task) => {
  const folder = makeScratchFolder(task)
  const save = (file, each) => download(`${origin}/${file}`, join(folder, basename(file)), each)
  return task.map(files, save, { concurrency: 3, retry: 1, timeout: 30_000 })
})
