// Downloads files three at a time. Their sizes come from the headers, and each gets one retry.
import { createWriteStream } from 'node:fs'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import reporter from 'gaugekit/reporter'
import { inScratch } from './support/scratch.js'
import { files, origin } from './support/server.js'

const saveIn = (folder) => async (file, task) => {
  const { ok, status, headers, body } = await fetch(`${origin}/${file}`, { signal: task.signal })
  if (!ok) throw new Error(`HTTP ${status}`)
  const counted = task.track(body, { unit: 'bytes', total: Number(headers.get('content-length')) })
  await pipeline(counted, createWriteStream(join(folder, basename(file))))
}

await reporter.run('Download', (task) =>
  inScratch((folder) => task.map(files, saveIn(folder), { concurrency: 3, retry: 1, timeout: 30_000 })),
)
