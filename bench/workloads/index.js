const FILES = ['tools', 'cold', 'command', 'reporter', 'updates', 'frames', 'logging', 'startup', 'footprint']

module.exports = FILES.flatMap((file) => require(`./${file}`).map((workload) => ({ ...workload, file })))
