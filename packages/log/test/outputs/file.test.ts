import { execFileSync } from 'node:child_process'
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import {
  builtPathOf,
  REPO,
  runOnPty,
  runPiped,
  runShell,
  saveProgram,
  scratchFolder,
} from '@gaugekit/testing'
import { parse, piped, time } from '../support'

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

  test.each(['/dev/stdout', '/dev/fd/1', 'out.txt'])(
    '%s, where stdout is a file, keeps its mode and its order',
    async (file) => {
      const cwd = scratchFolder()
      const program = (path) => {
        const log = require('@gaugekit/log').createLogger({ file: path, level: 'silent' })
        for (const word of ['one', 'two'])
          log.info('p', word) ?? console.log(JSON.stringify({ message: `own ${word}` }))
      }
      await runShell(`umask 022; "$NODE" ${saveProgram(program, file)} > out.txt`, { cwd }).exited
      expect(recordsIn(`${cwd}/out.txt`).map(({ message }) => message)).toEqual([
        'one',
        'own one',
        'two',
        'own two',
      ])
      expect(statSync(`${cwd}/out.txt`).mode & 0o777).toBe(0o644)
      if (file !== 'out.txt') expect(parse(runPiped(saveProgram(program, file)).stdout)).toHaveLength(4)
    },
  )

  describe.each([1, 5000])('after %d records', (count) => {
    function rotate(change) {
      const folder = `${scratchFolder()}/logs`
      const { log } = piped({ file: `${folder}/debug.log`, level: 'silent' })
      const write = (from) =>
        Array.from({ length: count }, (_, index) => log.info('', from + index) ?? from + index)
      const before = write(0)
      change(folder)
      const after = write(count)
      log.configure({ file: false })
      return {
        before,
        after,
        numbersIn: (name) => recordsIn(`${folder}/${name}`).map(({ message }) => Number(message)),
      }
    }

    test('a renamed file is followed, and each record is in one of the two', () => {
      const { before, after, numbersIn } = rotate((folder) =>
        renameSync(`${folder}/debug.log`, `${folder}/old.log`),
      )
      expect([...numbersIn('old.log'), ...numbersIn('debug.log')]).toEqual([...before, ...after])
      if (count === 1) expect(numbersIn('debug.log')).toEqual(after)
    })

    test('a deleted file is made again with its folder, and has every later record', () => {
      const { after, numbersIn } = rotate((folder) => rmSync(folder, { recursive: true }))
      expect(numbersIn('debug.log').slice(count === 1 ? 0 : -count)).toEqual(after)
    })
  })

  test('a FIFO that nobody reads is a clear error', () => {
    const file = `${scratchFolder()}/fifo`
    execFileSync('mkfifo', [file])
    expect(() => piped({ file })).toThrow(/Cannot open the log file .*FIFO that nobody reads/)
  })

  test('needs only the right to write that one file', () => {
    const file = `${scratchFolder()}/debug.log`
    const flag = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission'
    const code = `require(${JSON.stringify(builtPathOf('@gaugekit/log'))}).createLogger({ file: '${file}' }).silly('p', 'kept')`
    const { status } = runPiped([flag, `--allow-fs-read=${REPO}/*`, `--allow-fs-write=${file}`, '-e', code])
    expect([status, recordsIn(file)]).toMatchObject([0, [{ message: 'kept' }]])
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

test('a folder that cannot be made is an error that names the path', () => {
  const program = saveProgram(() => require('@gaugekit/log').configure({ file: '/proc/nope/x.log' }))
  expect(runPiped(program).stderr).toContain('Cannot open the log file /proc/nope/x.log')
})
