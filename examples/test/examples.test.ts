import { execSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { runOnPty, runPiped, scratchFolder } from '../../testing/helpers'

function runExample(name, args = [], options = {}) {
  const TMPDIR = scratchFolder()
  const run = runOnPty([`${__dirname}/../${name}.js`, ...args], {
    ...options,
    env: { ...options.env, TMPDIR },
  })
  const ending = async () => {
    const { code } = await run.exited
    // After a signal, the guard may be the one to remove the folder.
    await run.until(() => readdirSync(TMPDIR).length === 0)
    expect(await run.cursorVisible()).toBe(true)
    return [code, (await run.lines()).map((line) => line.replace(/ +\(?[\d.]+m?s\)?$/, ''))]
  }
  return { ...run, ending }
}

test('the scaffolder asks in the middle of a task, and skips a step', async () => {
  const run = runExample('scaffold')
  await run.untilShown('Name:')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['Name:'], true])
  run.type('blog\r')
  expect(await run.ending()).toEqual([
    0,
    [
      'Name: blog',
      '✔ Created blog',
      '├ ✔ Make the folder',
      '├ ✔ Write files  2/2',
      '└ ↓ Set up git  skipped: no --git',
    ],
  ])
})

test('the scaffolder takes the name as an argument, and runs git with --git', async () => {
  const run = runExample('scaffold', ['blog', '--git'], { env: { PATH: process.env.PATH } })
  expect(await run.ending()).toEqual([
    0,
    ['✔ Created blog', '├ ✔ Make the folder', '├ ✔ Write files  2/2', '└ ✔ Set up git'],
  ])
})

test("Ctrl-C at the scaffolder's question ends it by SIGINT", async () => {
  const run = runExample('scaffold')
  await run.untilShown('Name:')
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
  expect((await run.ending())[1].at(-1)).toMatch(/^■ Create a project/)
})

test('the batch job counts its errors in a column, and goes on past them', async () => {
  const run = runExample('batch')
  await run.untilShown(/Check .* \d+\/200 orders +\d bad/)
  const [code, lines] = await run.ending()
  expect([code, lines[0], lines.filter((line) => line.includes('order-'))]).toEqual([
    1,
    '✖ Check  2 of 200 failed',
    ['├ ✖ order-41', '└ ✖ order-121'],
  ])
})

test('the batch job writes only JSON to stdout', () => {
  const results = runPiped([`${__dirname}/../batch.js`, '--json'])
    .stdout.trim()
    .split('\n')
    .map(JSON.parse)
  expect([results.length, results.filter(({ error }) => error).length]).toEqual([200, 2])
})

test("the dev runner prints each watcher's lines behind its name, until Ctrl-C", async () => {
  const run = runExample('dev', [], { env: { PATH: process.env.PATH } })
  await run.untilShown(/^styles.*build 1 is ready/m)
  run.type('\x03')
  expect(await run.exited).toMatchObject({ signal: 2 })
  const [, lines] = await run.ending()
  expect(lines).toContainEqual(expect.stringMatching(/^api .*build 1 is ready/))
  expect(lines.slice(-2)).toEqual(['├ ■ api  stopped', '└ ■ styles  stopped'])
})

test('the downloader shows overall bytes in its own column, and resumes after a dropped connection', async () => {
  const run = runExample('download')
  await run.untilShown(/fonts.zip {2}attempt 1\/2 failed/)
  await run.untilShown(/Download .*━.* [\d.]+\/7.6 MiB/)
  expect(await run.ending()).toEqual([0, ['✔ Download  8.0 MB']])
})

test("the workspace runner waits for dependencies, shows a child's own tree, and goes on past a failure", async () => {
  const cwd = scratchFolder()
  const run = runExample('workspace', [], { columns: 100, rows: 50, cwd })
  await run.untilShown(/· cli {2}waiting for api, core/)
  await run.untilShown(/assets .*%.*\n(.*\n)*.*alpine\.iso .*MB/)
  const [code, lines] = await run.ending()
  expect([code, lines.filter((line) => /^[^│]/.test(line))]).toEqual([
    1,
    [
      '✖ Build  1 of 7 failed, 1 skipped: needs ui, which failed',
      ...['✔ api', '✔ assets', '✔ cli', '✔ core', '✔ docs', '✖ ui'].map((line) => `├ ${line}`),
      '└ ↓ web  skipped: needs ui, which failed',
    ],
  ])
  expect(lines.join('\n')).toContain('│ ui-4.js: Unexpected token')
  expect(readdirSync(`${cwd}/node_modules/.cache/workspace`)).toEqual(['times.json'])
})

describe('the pre-commit tool', () => {
  /** A repository with a file that is partly staged, one that is deleted, and one that git does not know. */
  function repository() {
    const cwd = scratchFolder()
    const env = { ...process.env, HOME: cwd }
    const shell = (lines) => execSync(lines, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
    shell(`git init -q && git config user.name test && git config user.email test@example.com
      echo first | tee a.txt > gone.txt && git add . && git commit -qm First
      echo staged > a.txt && git add a.txt && echo unstaged >> a.txt && rm gone.txt && echo new > new.txt`)
    const state = () => shell('git status --short; git diff; git diff --cached; git stash list; cat *.txt')
    return { options: { cwd, env }, state, before: state() }
  }

  test.each([
    ['lints what is staged', ['grep -x staged', '! grep unstaged'], 0],
    ['goes on past a linter that fails', ['false', 'grep -x staged'], 1],
  ])('%s, and restores the rest', async (_, linters, expected) => {
    const { options, state, before } = repository()
    const [code, lines] = await runExample('pre-commit', linters, options).ending()
    expect([code, lines.at(-1), state()]).toEqual([expected, '└ ✔ Restore', before])
    expect(lines.join('\n')).toMatch(/✔ grep -x staged\n.*│ staged\n/)
  })

  test('has no step for what it need not do', async () => {
    const { options } = repository()
    execSync('git reset -q', options)
    expect(await runExample('pre-commit', [], options).ending()).toEqual([
      0,
      ['✔ Pre-commit', '└ ✔ Find files  0 staged'],
    ])
  })

  test('runs linters side by side, and restores after Ctrl-C', async () => {
    const { options, state, before } = repository()
    const run = runExample('pre-commit', ['tail -f', 'sleep 0; tail -f'], options)
    await run.untilShown(/│ staged\n(.*\n)*.*│ staged/)
    expect(state()).not.toBe(before)
    run.type('\x03')
    expect(await run.exited).toMatchObject({ signal: 2 })
    expect([(await run.ending())[1].at(-1), state()]).toEqual(['└ ✔ Restore', before])
  })
})
