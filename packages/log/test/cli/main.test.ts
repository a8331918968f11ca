import { spawnSync } from 'node:child_process'
import { saveProgram, scratchFolder } from '@gaugekit/testing'
import { BIN, gaugekit, releasedLog, tasks } from './support'

test('--version is the package’s', () => {
  expect(gaugekit(['--version']).lines).toEqual([require('../../package.json').version])
})

test.each([[[]], [['meter']], [['log']], [['timeline']]])('%j --help tells how to use it', (args) => {
  const { status, lines, stderr } = gaugekit([...args, '--help'])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(lines[0]).toContain(['Usage: gaugekit', ...args].join(' '))
})

test.each([
  [[], 2, 'no command; it accepts meter, log, timeline and --help'],
  [['constructor'], 2, 'unknown command "constructor"'],
  [['--quiet'], 2, 'unknown option --quiet; it accepts --help, --version'],
  [['log', '--toString'], 2, 'unknown option --toString; it accepts --level, --follow'],
  [['log', '--follow=no'], 2, '--follow takes no value'],
  [['log', '--level', 'loud'], 2, 'invalid --level "loud": expected one of silly, debug, info'],
  [['meter', '--name'], 2, '--name needs a value'],
  [['meter', '--name', '--lines'], 2, '--name needs a value'],
  [['meter', '--total', '-1'], 2, 'invalid --total "-1": expected a size such as 2GB'],
  [['meter', '--lines', '--total', '2GB'], 2, 'expected a number of lines'],
  [['timeline', '--run', '0'], 2, 'invalid --run "0"'],
  [['timeline', 'a', 'b'], 2, 'timeline reads one file, and was given 2'],
  [['meter', __filename, 'gone'], 1, 'cannot read gone: no such file or directory'],
  [['log', 'a\n\x1b[2J'], 1, 'cannot read a \\x1b[2J: no such file'],
  [['log', '--follow', 'gone'], 1, 'cannot read gone'],
  [['timeline', __dirname], 1, 'it is a folder'],
  [['timeline', releasedLog('eafa44f')], 1, 'eafa44f.jsonl holds no tasks'],
  [['timeline', releasedLog('7b54d44'), '--run', '3'], 1, 'has no run 3: its last is 2'],
  [['timeline', releasedLog('7b54d44'), '--trace', '/'], 1, 'cannot write /: '],
])('%j is one line, and exit code %d', (args, status, message) => {
  const run = gaugekit(args)
  expect(run).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^gaugekit: .*\n$/) })
  expect(run.stderr).toContain(message)
})

describe('a disk that fills in the last write', () => {
  /** The shell's limit is one block, of 512 bytes or 1,024. */
  const underLimit = (line, input) =>
    spawnSync('sh', ['-c', `ulimit -f 1; ${line}`], {
      cwd: scratchFolder(),
      env: { ...process.env, NODE: process.execPath, BIN },
      input,
      encoding: 'utf8',
    })
  const many = tasks(Array.from({ length: 20 }, (_, id) => ({ id, to: 5 })))

  test.each([
    ['meter > out', /✖ stdin.*\n {2}cannot write to stdout: file too large/],
    ['log > out', /cannot write to stdout: file too large/],
    ['timeline --trace out', /cannot write out: file too large/],
  ])('fails gaugekit %s', (args, message) => {
    expect(underLimit(`"$NODE" "$BIN" ${args}`, many)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    })
  })

  test.each(['out', '/dev/stdout'])('is warned of for the log file %s', (file) => {
    const program = saveProgram(
      (file) => require('@gaugekit/log/reporter').createReporter({ file }).debug('x'.repeat(2000)),
      file,
    )
    expect(underLimit(`"$NODE" ${program} > stdout`).stderr).toContain('so it will lack records')
  })
})
