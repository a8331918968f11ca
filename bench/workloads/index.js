module.exports = ['cold', 'reporter', 'updates', 'frames', 'logging', 'startup', 'footprint'].flatMap(
  (name) => require(`./${name}`),
)
