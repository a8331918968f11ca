import { runShell, saveProgram, scratchFolder } from '@gaugekit/testing'

const search = (name) =>
  saveProgram(async (label) => {
    const gauge = new (require('@gaugekit/gauge'))()
    gauge.show(label, 0.5)
    if (label === 'second')
      await require('node:events').once(process.stdin.pipe(process.stdout) && process.stdin, 'end')
    for (let result = 0; result < 4 && label === 'first'; result++) {
      await require('node:timers/promises').setTimeout(150)
      console.log(`result ${result}`)
    }
    gauge.hide()
  }, name)
const RESULTS = [0, 1, 2, 3].map((result) => `result ${result}`)
const onLinux = process.platform === 'linux' ? test : test.skip

async function run(line) {
  const [A, B] = ['first', 'second'].map((name) => `${process.execPath} ${search(name)}`)
  const shell = runShell(line, { env: { A, B }, cwd: scratchFolder() })
  await shell.exited
  return {
    lines: await shell.lines(),
    drew: ['first', 'second'].filter((name) => shell.output().includes(name)),
  }
}

onLinux.each([
  ['$A | cat', []],
  ['$A | grep result | cat', []],
  ['$A | while read line; do echo "$line"; done', []],
  ['$A | cat 3</dev/tty > out; cat out', []],
  [
    'node -e "child_process.spawn(process.env.A, { shell: true, stdio: [0, \'pipe\', 2] }).stdout.pipe(process.stdout)"',
    [],
  ],
  ['$A > out; cat out', ['first']],
  ['$A | cat | gzip > out; gunzip < out', ['first']],
  ['out=$($A); echo "$out"', ['first']],
  ['$A | $B', ['second']],
])('%s gives clean results, and bars from %j', async (line, drew) => {
  expect(await run(line)).toEqual({ lines: RESULTS, drew })
})

onLinux('of two programs that both could draw, one does', async () => {
  const waiting = (label) => {
    const gauge = new (require('@gaugekit/gauge'))()
    setInterval(() => gauge.show(label), 10)
    setTimeout(() => gauge.print(`${label.toUpperCase()} is ready`), 300)
  }
  const [first, second] = ['first', 'second'].map((label) => saveProgram(waiting, label))
  const shell = runShell(`"$NODE" ${first} | "$NODE" ${second} > /dev/null`)
  await shell.until(() => shell.output().match(/is ready/g)?.length === 2)
  shell.type('\x03')
  expect(new Set(shell.output().match(/first|second/g)).size).toBe(1)
})

describe('in place of rows, a run of some seconds', () => {
  const slow = () =>
    saveProgram(() => {
      const gauge = new (require('@gaugekit/gauge'))()
      gauge.show('copy', 0.5)
      require('@gaugekit/log/reporter').start('Compile', { keep: false })
      setTimeout(() => console.log('result') ?? process.exit(), 4800)
    })
  const progressIn = async (reader) => {
    const shell = runShell(`cp /bin/cat less; "$NODE" ${slow()} | ${reader}`, { cwd: scratchFolder() })
    await shell.exited
    return (await shell.lines()).filter((line) => line.includes(': '))
  }

  onLinux('prints plain lines before a filter, and none before a pager or a picker', async () => {
    const readers = ['tee log', 'grep result', './less', 'cat 3</dev/tty']
    const lines = ['copy: 50%', '  Compile: running']
    expect(await Promise.all(readers.map(progressIn))).toEqual([lines, lines, [], []])
  })
})
