import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { runOnPty, runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { piped } from '../support'

const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)
const parse = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
const recordsIn = (path) => parse(readFileSync(path, 'utf8'))

describe('file', () => {
  test('makes its folders, is private, appends, and takes every level even while paused', () => {
    const file = `${scratchFolder()}/logs/deep/debug.log`
    for (const word of ['first', 'second']) {
      const { log, pipe } = piped({ file, level: 'silent' })
      log.pause()
      log.silly('p', word)
      log.configure({ file: false })
      log.silly('p', 'closed')
      expect(pipe.text()).toBe('')
    }
    expect(recordsIn(file)).toEqual(
      ['first', 'second'].map((message) => ({ time, level: 'silly', prefix: 'p', message })),
    )
    expect(statSync(file).mode & 0o777).toBe(0o600)
  })

  test('starts a new line after one that was left unfinished', () => {
    const file = `${scratchFolder()}/debug.log`
    writeFileSync(file, '{"torn', { mode: 0o644 })
    piped({ file }).log.info('p', 'whole')
    const [torn, whole] = readFileSync(file, 'utf8').split('\n')
    expect([torn, JSON.parse(whole).message, statSync(file).mode & 0o777]).toEqual(['{"torn', 'whole', 0o600])
  })

  test('holds every record after SIGKILL', () => {
    const file = `${scratchFolder()}/debug.log`
    const program = (path) => {
      const log = require('@gaugekit/log').createLogger({ file: path })
      for (let index = 0; index < 1000; index++) log.silly('n', index)
      process.kill(process.pid, 'SIGKILL')
    }
    expect(runPiped(saveProgram(program, file)).signal).toBe('SIGKILL')
    expect(recordsIn(file)).toHaveLength(1000)
  })

  test('is not torn by two processes', async () => {
    const file = `${scratchFolder()}/debug.log`
    const program = (path, letter) => {
      const log = require('@gaugekit/log').createLogger({ file: path })
      for (let index = 0; index < 1500; index++) log.silly(letter, letter.repeat(10_000))
    }
    await Promise.all(['a', 'b'].map((letter) => runOnPty(saveProgram(program, file, letter)).exited))
    expect(recordsIn(file).filter(({ prefix, message }) => message === prefix.repeat(10_000))).toHaveLength(
      3000,
    )
  })

  const onLinux = process.platform === 'linux' ? test : test.skip
  onLinux('on a full disk warns once, and the terminal goes on', () => {
    const { log, lines } = piped({ file: '/dev/full' })
    log.info('p', 'one')
    log.info('p', 'two')
    expect(lines()).toEqual([
      expect.stringMatching(/^WARN logfile .*\/dev\/full.*ENOSPC/),
      'info p one',
      'info p two',
    ])
  })
})
