// Which built file each source file goes into. Loading many small files would be most of the start-up time, and
// loading one large one would compile much that a run never uses. So each module is in exactly one part, and a
// part is one file in dist/parts.
//
// A part loads the parts that it imports from. A `require` in the source is what lets one wait for its first use.
// The longest matching path wins, and a path names a folder or a module. Each file of `entry/` and `internal/` is
// built alone, and `cli/` as one.
export const PARTS = {
  'color-support': {},
  gauge: {
    // All that a lasting line needs.
    lines: [
      'basics',
      'layout/smooth',
      'numbers/amount',
      'screen/contract',
      'screen/process/clock',
      'screen/streams/appearance',
      'screen/streams/descriptor',
      'screen/streams/workers',
      'screen/streams/write',
      'screen/suspend',
      'text/runner-commands',
      'text/safe',
      'text/styles',
      'text/to-text',
    ],
    // What running work needs before it has a row.
    work: [
      'numbers/figures',
      'screen/graceful',
      'screen/process',
      'screen/sharing/children',
      'screen/sharing/jobs',
      'screen/sharing/ps',
      'screen/slot-options',
      'screen/standby',
      'screen/streams/console-tap',
      'screen/streams/line-end',
      'screen/streams/tap',
      'screen/streams/terminal',
      'text',
    ],
    screen: [
      'layout/columns',
      'numbers/meter',
      'screen',
      'screen/process/extra-frames',
      'screen/process/subscriptions',
      'text/escapes',
    ],
    bars: ['gauge', 'layout', 'text/align', 'v1'],
    blocking: ['screen/blocking', 'screen/drawing/spinner-thread'],
    pipeline: ['screen/sharing/pipeline'],
    relay: ['screen/relay'],
    testing: ['testing'],
    chalk: ['layout/named-colors', 'vendor/chalk'],
    'signal-exit': ['vendor/signal-exit'],
    'string-width': ['vendor/string-width'],
  },
  log: {
    lines: ['outputs', 'records', 'reporter/settings/settings', 'tasks/contract/exec-error'],
    options: ['outputs/options', 'reporter/settings/configure'],
    json: ['outputs/json', 'outputs/json-bytes', 'records/data'],
    file: ['outputs/file', 'outputs/file-handle'],
    redaction: ['records/redaction'],
    'proc-log': ['records/proc-log'],
    work: ['display/words/labels', 'display/words/marks', 'tasks/contract', 'tasks/output/newlines', 'work'],
    rows: [
      'display/layout',
      'display/live',
      'display/outlines/branches',
      'display/outlines/readings',
      'display/outlines/row',
    ],
    helpers: ['tasks/plans', 'tasks/tracking', 'tasks/contract/source'],

    reporter: ['reporter/create-reporter', 'reporter/lines'],
    tasks: ['display/lasting', 'display/words', 'reporter', 'tasks/life'],
    'task-rows': ['display/outlines', 'reporter/live-rows'],
    theme: ['reporter/settings/theme'],
    children: [
      'reporter/journal/programs',
      'reporter/journal/runner-output',
      'tasks/commands',
      'tasks/output',
    ],

    logger: ['npmlog'],
    'logger-options': ['npmlog/configure', 'npmlog/scope'],
    trackers: [
      'npmlog/failures',
      'npmlog/logged-trackers',
      'npmlog/trackers',
      'records/error-map',
      'work/item',
    ],
    progress: ['display/outlines/logger-outline', 'npmlog/progress'],
  },
}
