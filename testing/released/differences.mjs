export const LAST_RELEASE = 'a58ff2e'

/**
 * The released tests that today's build fails on purpose. `tests` matches `<file>: <full name>`, and `from` has the
 * releases that hold them. What a program could notice has its step in docs/installing.md.
 */
export const DIFFERENCES = []
