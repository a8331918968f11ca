const FILES = [
  'tools',
  'cold',
  'command',
  'reporter',
  'updates',
  'frames',
  'running',
  'logging',
  'loggers',
  'startup',
  'footprint',
]

module.exports = FILES.flatMap((file) => require(`./${file}`).map((workload) => ({ ...workload, file })))
