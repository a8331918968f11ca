module.exports = ['updates', 'frames', 'logging', 'startup', 'footprint'].flatMap((name) =>
  require(`./${name}`),
)
