// The usual ways to write clean-up, each against every way in which work can end, in a real git repository.
import { execSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { runOnPty, saveProgram, scratchFolder } from '../helpers'

function program(trouble) {
  const fs = require('node:fs')
  const reporter = require('@gaugekit/log/reporter')
  const { setTimeout: sleep } = require('node:timers/promises')
  const note = (word) => fs.appendFileSync('.git/trace', `${word} `)

  async function work(task) {
    const server = require('node:net').createServer().listen(0, '127.0.0.1')
    task.defer(() => new Promise((resolve) => server.close(resolve)).then(() => note('server')))
    const folder = fs.mkdtempSync('build-')
    task.defer(() => fs.promises.rm(folder, { recursive: true }))
    await task.exec('git', ['stash', '-q'])
    task.defer('Restore', (each) => each.exec('git', ['stash', 'pop', '-q']))
    task.defer(() => note('rollback'), { when: 'failure' })
    fs.writeFileSync('lock', '')
    try {
      await task.exec(`echo working; touch .git/ready; ${trouble === 'a throw' ? 'false' : 'sleep 60'}`, {
        shell: true,
      })
    } catch (error) {
      note('catch')
      throw error
    } finally {
      // This is also what `await using` does.
      await sleep(100)
      fs.rmSync('lock')
      note('finally')
    }
  }
  async function sibling() {
    while (!fs.existsSync('.git/ready')) await sleep(10)
    throw new Error('no')
  }
  const jobs = trouble === "a sibling's failure" ? [work, sibling] : [work]
  const timeout = trouble === 'a timeout' ? 4000 : undefined
  reporter.run('All', (task) => task.map(jobs, (job, each) => job(each), { timeout }))
}

test.each([
  ['a throw', { code: 1 }],
  ['a timeout', { code: 1 }],
  ["a sibling's failure", { code: 1 }],
  ['Ctrl-C', { signal: 2 }],
])('after %s, all is cleaned up, in order', async (trouble, end) => {
  const cwd = scratchFolder()
  const env = { ...process.env, HOME: cwd }
  const shell = (line) => execSync(line, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  shell(`git init -q && git config user.name test && git config user.email test@example.com
    echo first > a.txt && git add . && git commit -qm First && echo edited > a.txt`)
  const run = runOnPty(saveProgram(program, trouble), { cwd, env })
  if (trouble === 'Ctrl-C') await run.untilShown('│ working').then(() => run.type('\x03'))
  expect(await run.exited).toMatchObject(end)
  expect([
    shell('cat a.txt; git stash list'),
    readdirSync(cwd).sort(),
    readFileSync(`${cwd}/.git/trace`, 'utf8'),
  ]).toEqual(['edited\n', ['.git', 'a.txt'], 'catch finally rollback server '])
})
