export const LAST_RELEASE = '59ab1d6'

/**
 * The released tests that today's build fails on purpose. `tests` matches `<file>: <full name>`, and `from` has the
 * releases that hold them. One with `onlyWith` has to fail with that message. What a program could notice has its
 * step in docs/installing.md.
 */
export const DIFFERENCES = [
  {
    from: ['a58ff2e', '59ab1d6'],
    tests: /what has ended before a prompt is printed before it|past 50 lines successes fold/,
    reason:
      'The look: a checklist that is printed in parts has one heading, is in order, and ends with its result.',
  },
  {
    from: ['a58ff2e', '59ab1d6'],
    tests: /journal\.test\.ts: where rows cannot be redrawn, tasks print as they start and end/,
    reason: 'The look: a map of synchronous members now has a rate in its progress line.',
  },
  {
    from: ['59ab1d6'],
    tests:
      /grace\.test\.ts: clean-up comes after the death of a command that an earlier step has left running/,
    reason:
      "A correction: what a successful step left running lives through 'always' steps, as it did in 0.2.0.",
  },
  {
    from: ['a58ff2e', '59ab1d6'],
    tests: /attempts\.test\.ts: timeout waits for the command to end/,
    onlyWith: /↓ Later +skipped: not run/,
    reason: 'The look: work that is refused gets a line.',
  },
  {
    from: ['eafa44f', '7b54d44', 'a58ff2e', '59ab1d6'],
    tests: /(meter|numbers)\.test\.ts: the ETA stays readable at one step every ten minutes/,
    reason: 'It expects an hour where 50 minutes are left. The time left now counts down between steps.',
  },
  {
    from: ['7b54d44', 'a58ff2e'],
    tests: /(child-output|programs)\.test\.ts: (at \w+ under|on a terminal the output stands)/,
    reason: 'A failed command says how it ended first. A program that parses lines should read the JSON.',
  },
  {
    from: ['a58ff2e'],
    tests: /attempts\.test\.ts: .* the last attempt's output is the one shown/,
    reason: "Plain lines show each failed attempt's output too.",
  },
  {
    from: ['a58ff2e'],
    tests: /tails\.test\.ts: .*(takes its room in one step|stand still)/,
    reason: "The space below a command's row grows with its output.",
  },
  {
    from: ['a58ff2e'],
    tests: /task-rows\.test\.ts: members are paced from their start/,
    reason: 'One finished member is too few for an estimate.',
  },
  {
    from: ['a58ff2e'],
    tests: /late-rows\.test\.ts: .* loads only what it needs/,
    reason: 'It names files of the build, which are not public.',
  },
  {
    from: Number.parseInt(process.versions.node, 10) >= 25 ? ['a58ff2e'] : [],
    tests: /log\.test\.ts: other lines pass through/,
    reason: 'It counts on JSON.stringify failing at a depth that it manages from Node 25.',
  },
  {
    from: ['7b54d44'],
    tests: /exec\.test\.ts: .* their two streams never mix/,
    reason: "A break: a child's stdout and stderr share one pipe. `capture` parts them.",
  },
  {
    from: ['7b54d44'],
    tests: /process-group\.test\.ts: our end by Ctrl-C .*obey: true/,
    reason: 'A break: after Ctrl-C children get SIGINT, and no longer SIGTERM. They should trap both.',
  },
  {
    from: ['7b54d44'],
    tests: /checklist(-outline)?\.test|outlives its parent|first end stands|cannot be redrawn|suspend takes/,
    reason: 'The look: times in seconds, a narrower bar, and a warning mark over a failure that was caught.',
  },
  {
    from: ['7b54d44'],
    tests: /recorder\.test\.ts: odd fields/,
    reason: 'Records have gained the field `run`.',
  },
  {
    from: ['7b54d44', 'a58ff2e', '59ab1d6'],
    tests: /terminal\.test\.ts: says what to install/,
    reason: 'It copies the build, which is only a link in this check.',
  },
]
