import { format, inspect } from 'node:util'
import { ExecError } from '@gaugekit/log/reporter'
import { runPiped, saveProgram } from '@gaugekit/testing'
import { pipedReporter } from '../support'

async function failureOf(args, options) {
  const { reporter, pipe } = pipedReporter(options)
  const error = await reporter.task('Run', (task) => task.exec(...args)).catch((thrown) => thrown)
  return { error, reporter, printed: pipe.text() }
}

test('it is an ExecError, which has the output without listing it', async () => {
  const { error, reporter } = await failureOf(['sh', ['-c', 'printf "one\\n\\033[31mtwo\\n"; exit 3']])
  expect([error instanceof ExecError, reporter.ExecError, error.name]).toEqual([true, ExecError, 'ExecError'])
  expect([error.output, Object.keys(error)]).toEqual(['one\ntwo', ['command', 'exitCode', 'signal']])
})

test("uncaught, its stack starts at the program's call, and Node shows no line of ours", () => {
  const path = saveProgram(() => require('@gaugekit/log/reporter').task('Run', (task) => task.exec('false')))
  const { stderr } = runPiped(path)
  expect(stderr).toMatch(/ExecError: false exited with code 1\n {4}at .*program\.js/)
  expect(stderr).not.toMatch(/^\/.*\/dist\//m)
})

test.each([
  ['a listed secret', ['hunter2'], "sh -c 'echo $0; exit 1' ***"],
  ['one with an apostrophe', ["it's-hunter2"], "sh -c 'echo $0; exit 1' ***"],
  ['one across the cut', ['x'.repeat(168) + 'hunter2-and-more'], undefined],
  ['a value with a space', ['-', '--password=two hunter2'], "sh -c 'echo $0; exit 1' - --password=***"],
  ["a flag's value", ['--token', 'two hunter2'], "sh -c 'echo $0; exit 1' --token ***"],
  ['an argument with a NUL', [`${'x'.repeat(123)}hunter2-and-more\0`], undefined],
])('%s shows nowhere', async (_, args, command) => {
  const redact = ['hunter2-and-more', ...(args.length === 1 ? [args[0].replace(/^x+/, '')] : [])]
  const { error, printed } = await failureOf(['sh', ['-c', 'echo $0; exit 1', ...args]], { redact })
  expect(inspect(error) + error.output + printed).not.toMatch(/hunt|it'|two/)
  expect(error.command).toEqual(command ?? expect.stringContaining('x***'))
})

test("a secret with an apostrophe is not in a GitHub group's title", async () => {
  const { printed } = await failureOf(['echo', ["it's-hunter2"]], {
    redact: ["it's-hunter2"],
    env: { GITHUB_ACTIONS: 'true' },
  })
  expect(printed).toContain('::group::Run: echo ***\n***\n')
})

test("at debug, a command's error has the program's frames alone", () => {
  const program = () => {
    const reporter = require('@gaugekit/log/reporter').createReporter({ level: 'debug' })
    reporter.run((task) => task.steps([{ name: 'Test', run: (_, step) => step.exec('false') }]))
  }
  const frames = runPiped(saveProgram(program)).stderr.match(/^ +at .*/gm)
  expect(frames.filter((frame) => !frame.includes('program.js'))).toEqual([])
})

test('%o shows no secret of what was captured', async () => {
  const { error } = await failureOf(
    ['sh', ['-c', 'echo $SECRET; exit 1'], { capture: true, env: { SECRET: 'hunter2' } }],
    { redact: ['hunter2'] },
  )
  expect([format('%o', error).includes('hunter2'), error.stdout]).toEqual([false, 'hunter2'])
})
