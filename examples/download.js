// Downloads files three at a time. Their sizes come from the headers, and each gets one retry.
import { createWriteStream } from 'node:fs'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import reporter from '@gaugekit/log/reporter'
import { scratch } from './support/scratch.js'
import { files, origin } from './support/server.js'

async function save(file, task) {
  const { ok, status, headers, body } = await fetch(`${origin}/${file}`, { signal: task.signal })
  if (!ok) throw new Error(`HTTP ${status}`)
  const counted = task.track(body, { unit: 'bytes', total: Number(headers.get('content-length')) })
  await pipeline(counted, createWriteStream(join(scratch, basename(file))))
}

function saveOrRetry(file, task) {
  return save(file, task).catch((error) => {
    task.warn('%s, retrying', error.message)
    return save(file, task)
  })
}

await reporter.map(files, saveOrRetry, { name: 'Download', concurrency: 3 })
