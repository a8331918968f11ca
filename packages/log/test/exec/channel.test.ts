import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { runPiped, saveProgram, scratchFolder } from '@gaugekit/testing'
import { eventually, ignore, pipedReporter, program, reporterOnTerminal } from '../support'

/** Runs a child under a task. `shown` waits for a row, and gives the rows as their names and percentages. */
function under(...command) {
  const { reporter, after } = reporterOnTerminal({ columns: 70 }, { redact: ['hunter2'] })
  const controller = new AbortController()
  const ended = reporter
    .task('Parent', (task) => task.exec(...command), { signal: controller.signal })
    .catch(ignore)
  const rows = async () =>
    (await after(50)).map((line) => line.replace(/ +[━╸─]{5,}| +\d+s$/g, '').replace(/ +(\d+%).*/, ' $1'))
  return {
    rows,
    shown: (pattern) => eventually(async () => pattern.test((await rows()).join('\n'))).then(rows),
    stop: () => controller.abort() ?? ended,
  }
}

const CHILDREN = {
  'the reporter': () =>
    require('@gaugekit/log/reporter').start('copy', { total: 4 }).advance() ?? setTimeout(() => {}, 60_000),
  'the logger': () => {
    const log = require('@gaugekit/log')
    log.enableProgress()
    log.newItem('copy', 4).completeWork(1)
    setTimeout(() => {}, 60_000)
  },
  'a Gauge': () => new (require('@gaugekit/gauge'))().show('copy', 0.25) ?? setTimeout(() => {}, 60_000),
  'a blocking loop': () => {
    const task = require('@gaugekit/log/reporter').start('copy', { total: 4 })
    for (const start = Date.now(); Date.now() - start < 60_000; ) task.done = Date.now() - start > 300 ? 1 : 0
  },
}

test.each(Object.entries(CHILDREN))('%s shows below the task, and its progress counts', async (_, child) => {
  const { shown, stop } = under(...program(child))
  expect(await shown(/copy 25%/)).toEqual(['* Parent 25%', '└ * copy 25%'])
  await stop()
})

test('it works through npm run and a shell, two levels down', async () => {
  const cwd = scratchFolder()
  const middle = (path) =>
    require('@gaugekit/log/reporter').task('Middle', (task) => task.exec(`node ${path}`, { shell: true }))
  const script = `node ${saveProgram(middle, saveProgram(CHILDREN['a Gauge']))}`
  writeFileSync(`${cwd}/package.json`, JSON.stringify({ scripts: { middle: script } }))
  const { shown, stop } = under('npm', ['run', '-s', 'middle'], { cwd })
  expect(await shown(/copy 25%/)).toEqual(['* Parent 25%', '└ * Middle 25%', '  └ * copy 25%'])
  await stop()
})

test("a killed child's rows go, while its shell lives on", async () => {
  const pidFile = `${scratchFolder()}/pid`
  const line = `node ${saveProgram(CHILDREN['a Gauge'])} & echo $! >${pidFile}; wait; sleep 60`
  const { shown, stop } = under(line, { shell: true })
  await shown(/copy/)
  process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL')
  expect(await shown(/^[^\n]*$/)).toEqual(['* Parent'])
  await stop()
})

test('redirected output is as it would be with no channel, and the folder is private and removed', async () => {
  const file = `${scratchFolder()}/out`
  const child = saveProgram(() => {
    require('@gaugekit/log/reporter').start('copy', { total: 4 }).skip()
    ;new (require('@gaugekit/gauge'))().show('bar', 0.5)
  })
  const { reporter } = reporterOnTerminal()
  const line = `node ${child} >${file} 2>&1; ls -ld "\${GAUGEKIT_CHANNEL#1:}"`
  const listing = await reporter.task('Parent', (task) => task.exec(line, { shell: true, capture: true }))
  const steady = (text) => text.replace(/\d+ms|[\d.]+s\)/, '')
  expect(steady(readFileSync(file, 'utf8'))).toBe(steady(runPiped(child).stderr))
  expect([listing.slice(0, 10), existsSync(listing.split(' ').at(-1))]).toEqual(['drwx------', false])
})

test('what a child sends is text of bounded size', async () => {
  const odd = () => {
    const { symlinkSync, writeFileSync: write } = require('node:fs')
    const path = (name, version = 1) =>
      `${process.env.GAUGEKIT_CHANNEL.slice(2)}/v${version}-${process.pid}-${name}.json`
    const named = (label, more) => JSON.stringify({ rows: [{ label, ...more }, null] })
    write(path('broken'), '{"rows":')
    write(path('huge'), named('x'.repeat(1e6)))
    write(path('later', 2), named('from a later format'))
    symlinkSync(path('later', 2), path('link'))
    require('node:child_process').execFileSync('mkfifo', [path('fifo')])
    write(
      path('odd'),
      named('\x1b[2J\nhunter2', { depth: 1e9, time: '\x1bc', reading: { completed: 7, done: 'NaN' } }),
    )
    setTimeout(() => {}, 60_000)
  }
  const { shown, stop } = under(...program(odd))
  expect(await shown(/working/)).toEqual(['* Parent 99%', '├ * \\x1b[2J *** 100%', '└ * working'])
  await stop()
})

test('a child whose parent reads only a later format, or has gone, runs as if alone', () => {
  const child = saveProgram(() => require('@gaugekit/log/reporter').task('copy', () => {}))
  const run = (GAUGEKIT_CHANNEL) => runPiped(child, { env: { GAUGEKIT_CHANNEL } })
  expect(run(`2:${scratchFolder()}`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^▸ copy\n✔ copy/),
  })
  expect(run('1:/no/such/folder')).toMatchObject({ status: 0, stderr: expect.stringMatching(/✔ copy/) })
})

test("a secret of the parent's that the child has cut in two does not show", async () => {
  const child = () => {
    const options = { total: 4, unit: `${'u'.repeat(11)}hunter2` }
    require('@gaugekit/log/reporter').start(`copy${'.'.repeat(191)}hunter2`, options)
    setTimeout(() => {}, 60_000)
  }
  const { reporter, after } = reporterOnTerminal({ columns: 99 }, { redact: ['hunter2'] })
  const task = reporter.start('Parent')
  const running = task.exec(...program(child)).catch(ignore)
  await eventually(async () => /copy.*0\/4 u/.test((await after(50)).join()))
  expect((await after()).join()).not.toContain('hun')
  task.stop()
  await running
})

test('a poll reads a bounded number of bytes, however many reports there are', async () => {
  const flood = () => {
    const padding = 'x'.repeat(100_000)
    for (let index = 10; index < 70; index++) {
      const path = `${process.env.GAUGEKIT_CHANNEL.slice(2)}/v1-${process.pid}-${index}.json`
      require('node:fs').writeFileSync(path, JSON.stringify({ rows: [{ label: `row ${index}` }], padding }))
    }
    console.log('written')
    setTimeout(() => {}, 60_000)
  }
  const { shown, stop } = under(...program(flood))
  expect((await shown(/written/)).filter((line) => /row/.test(line))).toEqual(['├ * row 10', '└ * row 11'])
  await stop()
})

test("a later command's channel has another name, and nothing that an earlier one left", async () => {
  const { reporter } = pipedReporter()
  const task = reporter.start('Job')
  const look = (more) =>
    task.exec(`cd "\${GAUGEKIT_CHANNEL#*:}" && pwd && ls && ${more}`, { shell: true, capture: true })
  const seen = await Promise.all([look('true'), look('touch left')])
  seen.push(await look('true'), await look('true'))
  expect(new Set(seen).size).toBe(4)
  expect(seen.join()).not.toContain('left')
})
