export const LAST_RELEASE = '5ace27d'

/**
 * The last release's tests that today's build fails on purpose, apart from the look: see set-look-aside.js. `tests`
 * matches `<file>: <full name>`. A test with `onlyWith` has to fail with that message. What a program could notice has
 * its step in docs/upgrading.md.
 */
export const DIFFERENCES = [
  {
    tests: /terminal\.test\.ts: says what to install/,
    reason: 'It copies the build, which is only a link in this check.',
  },
]
