// Lints exactly what is staged. Unstaged changes are put aside meanwhile, and come back after a failure or Ctrl-C.
// node pre-commit.js [a linter's command...], in the top folder of a repository. Each gets the staged files.
import reporter from 'gaugekit/reporter'
import { putUnstagedAside, restoreUnstaged, stagedFiles } from './pre-commit-git.js'

const linters = process.argv.length > 2 ? process.argv.slice(2) : ['git diff --cached --check --']
const anyStaged = (files) => files.length > 0

async function findStaged(_, task) {
  const files = await stagedFiles()
  task.summary = `${files.length} staged`
  return files
}

function lint(files, task) {
  const run = (linter, each) => each.exec(linter, files, { shell: true, preferLocal: true, keep: true })
  return task.map(linters, run, { keep: true, stopOnError: false })
}

async function restore(_, task) {
  if (!(await restoreUnstaged())) task.skip('nothing was put aside')
}

reporter.configure({ nest: true })
await reporter.run('Pre-commit', (task) =>
  task.steps([
    { name: 'Find files', run: findStaged },
    {
      name: 'Put unstaged changes aside',
      when: anyStaged,
      run: (files) => putUnstagedAside().then(() => files),
    },
    { name: 'Lint', when: anyStaged, run: lint },
    { name: 'Restore', when: 'always', run: restore },
  ]),
)
