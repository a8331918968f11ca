import { spawn } from 'node:child_process'
import { appendFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { eventually } from '../../support'
import { BIN, line, saved } from '../support'

test('--follow gives each line once, through every kind of rotation', async () => {
  const file = saved(line({ message: 'old' }))
  const child = spawn(process.execPath, [BIN, 'log', '--follow', file])
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const shown = (message) => eventually(() => output.includes(message))
  try {
    await shown('old')
    const halved = line({ message: 'halves' })
    appendFileSync(file, `${line({ message: 'whole' })}${halved.slice(0, 30)}`)
    await shown('whole')
    appendFileSync(file, halved.slice(30))
    await shown('halves')

    renameSync(file, `${file}.1`)
    appendFileSync(`${file}.1`, line({ message: 'late' }))
    writeFileSync(file, line({ message: 'renamed' }))
    await shown('renamed')

    writeFileSync(file, line({ message: 'emptied-and-longer-than-before' }))
    await shown('emptied')

    rmSync(file)
    writeFileSync(file, line({ message: 'deleted' }))
    await shown('deleted')
  } finally {
    child.kill()
  }
  expect(output.replace(/.* /g, '')).toBe(
    'old\nwhole\nhalves\nlate\nrenamed\nemptied-and-longer-than-before\ndeleted\n',
  )
})
