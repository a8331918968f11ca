// Lints exactly what is staged. Unstaged changes are put aside meanwhile, and come back after a failure or Ctrl-C.
// node pre-commit.js [a linter's command...], in the top folder of a repository. Each gets the staged files.
import reporter from 'gaugekit/reporter'
import { backUp, hideUnstaged, restore, stagedFiles } from './pre-commit-git.js'

const linters = process.argv.length > 2 ? process.argv.slice(2) : ['git diff --cached --check --']

async function findStaged(task) {
  const files = await stagedFiles()
  task.summary = `${files.length} staged`
  return files
}

reporter.configure({ nest: 'strict' })
await reporter.run('Pre-commit', async (task) => {
  const files = await task.task('Find files', findStaged)
  if (files.length === 0) return

  const backup = await backUp()
  if (backup) {
    // The clean-up is registered before anything changes, so Ctrl-C may come at any moment.
    // A `finally` would not do: after Ctrl-C, a task that is stopping starts no command.
    task.defer('Restore', () => restore(backup))
    await task.task('Put unstaged changes aside', () => hideUnstaged(backup))
  }

  const lint = (linter, each) => each.exec(linter, files, { shell: true, preferLocal: true, keep: true })
  await task.map(linters, lint, { name: 'Lint', keep: true, stopOnError: false })
})
