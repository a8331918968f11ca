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
