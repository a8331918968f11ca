// Which source files load late. Loading many small files would be most of the start-up time, so each entry
// point is built as one file with all that it imports, except for the parts that are named here.
//
// A part is one more file, in dist/parts. Whoever imports or requires one of its modules gets that file, so
// a module whose identity matters must be listed. What a part imports in turn is copied into it.

/** Both packages can reach these, and each gets its own file. */
const OF_GAUGE = {
  blocking: ['gauge/src/screen/blocking', 'gauge/src/screen/drawing/spinner-thread'],
  pipeline: ['gauge/src/screen/sharing/pipeline'],
  relay: ['gauge/src/screen/relay'],
  'signal-exit': ['gauge/src/vendor/signal-exit'],
  'string-width': ['gauge/src/vendor/string-width'],
}
const within = (folder, modules) => modules.map((module) => `${folder}/src/${module}`)

export const PARTS = {
  'color-support': {},
  gauge: {
    ...OF_GAUGE,
    // The entry points share their classes and the default themes.
    bars: within('gauge', [
      'gauge/gauge',
      'internal/*',
      'layout/base-theme',
      'layout/plumbing',
      'layout/theme-set',
      'layout/themes',
      'v1/gauge',
    ]),
  },
  log: {
    ...OF_GAUGE,
    options: within('log', [
      'npmlog/configure',
      'npmlog/scope',
      'outputs/json',
      'records/data',
      'records/proc-log',
      'reporter/settings/configure',
    ]),
    children: within('log', ['reporter/journal/programs']),
    helpers: within('log', [
      'tasks/plans/attempts',
      'tasks/plans/map',
      'tasks/plans/steps',
      'tasks/tracking/track',
    ]),
    trackers: within('log', [
      'npmlog/logged-trackers',
      'npmlog/trackers/tracker',
      'npmlog/trackers/tracker-group',
      'npmlog/trackers/tracker-stream',
      'npmlog/trackers/tracker-base',
    ]),
    progress: within('log', ['npmlog/progress/progress', 'npmlog/progress/stand-in-display']),
  },
}

/**
 * The other files of the logger take a copy of what they use from the gauge package, which saves loading
 * it. Copies find each other's state through screen/contract/registry.ts.
 */
export const LOADS_GAUGE_PACKAGE = new Set(['progress'])
