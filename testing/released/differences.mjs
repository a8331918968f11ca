export const LAST_RELEASE = '5ace27d'

/** Tests find lines by their marks, so they are given the warning mark of today. */
export const NEW_MARK = ['⚠', '▲']

/**
 * The last release's tests that today's build fails on purpose, apart from the look: see set-look-aside.js. `tests`
 * matches `<file>: <full name>`. A test with `onlyWith` has to fail with that message. What a program could notice has
 * its step in docs/upgrading.md.
 */
export const DIFFERENCES = [
  {
    tests: /color-support\.test\.ts: agrees with the original/,
    // Jest's message shows only the result, and not the TERM that led to it.
    onlyWith: /- +false,[\s\S]*"level": 1,/,
    reason: 'A correction: rxvt has colour.',
  },
  {
    tests:
      /columns\.test\.ts: .* join the lines in CI|live-tree\.test\.ts: in a pipe, the \w+ is plain lines/,
    reason: "The wording of a progress line: it follows the theme's columns, and a total of 1 has no count.",
  },
  {
    tests: /checklist\.test\.ts: (in \d+ columns the time is never broken|many failures print in order)/,
    reason: 'The look, read as numbers: a time stands beside its name, and is absent for an instant task.',
  },
  {
    tests: /channel\.test\.ts: (.* shows below the task|it works through npm run)/,
    onlyWith: /Never saw/,
    reason: 'The look: these wait for a row with a bar of blocks.',
  },
  {
    tests: /terminal\.test\.ts: says what to install/,
    reason: 'It copies the build, which is only a link in this check.',
  },
]
