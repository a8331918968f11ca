import { readFileSync } from 'node:fs'
import { runPiped, runShell, saveProgram, scratchFolder } from '@gaugekit/testing'

function flood(wrapped) {
  const log = require('@gaugekit/log')
  if (wrapped) process.stderr.write = process.stderr.write.bind(process.stderr)
  log.enableProgress()
  for (let index = 1; index <= 50_000; index++) log.info('line', 'é %d', index)
  process.exit(0)
}

test.each([false, true])(
  '50,000 lines reach a slow reader before process.exit (write replaced: %s)',
  async (wrapped) => {
    const run = runShell(
      `"$NODE" ${saveProgram(flood, wrapped)} 2>&1 | (sleep 0.7; awk '$4 == NR { n++ } END { print n }')`,
    )
    await run.exited
    expect(await run.lines()).toEqual(['50000'])
  },
)

test('50,000 lines reach a terminal, with far fewer frames', async () => {
  // The shell stays, because a pty that closes can drop what has not been read yet.
  const run = runShell(`"$NODE" ${saveProgram(flood, false)}; echo ended; read _`)
  await run.until(() => run.output().endsWith('ended\r\n'))
  const lines = await run.lines()
  expect(run.output().match(/é \d+\r\n/g)).toHaveLength(50_000)
  expect(run.output().match(/⠂{18}/g).length).toBeLessThan(25_000)
  expect(lines.slice(-2)).toEqual(['info line é 50000', 'ended'])
})

test.each([false, true])('the program outlives `| head -1` (write replaced: %s)', async (wrapped) => {
  const file = `${scratchFolder()}/status`
  const program = async (wrap) => {
    const log = require('@gaugekit/log')
    if (wrap) process.stderr.write = process.stderr.write.bind(process.stderr)
    log.configure({ progress: 'tree' })
    for (const round of log.track(Array(30).keys())) {
      for (let index = 0; index < 500; index++) log.info('round', round)
      await require('node:timers/promises').setTimeout(5)
    }
    process.exitCode = 42
  }
  await runShell(`("$NODE" ${saveProgram(program, wrapped)} 2>&1; echo $? >${file}) | head -1`).exited
  expect(readFileSync(file, 'utf8')).toBe('42\n')
})

test('a replaced process.stderr.write sees each line, until it is put back', () => {
  const { stdout, stderr } = runPiped(
    saveProgram(() => {
      const log = require('@gaugekit/log')
      const { write } = process.stderr
      log.info('p', 'before')
      process.stderr.write = (text) => process.stdout.write(`[${text}]`)
      log.info('p', 'taken')
      process.stderr.write = write
      console.error('between')
      log.info('p', 'after')
    }),
  )
  expect([stdout, stderr]).toEqual(['[info p taken\n]', 'info p before\nbetween\ninfo p after\n'])
})
