module.exports = [
  'cold',
  'command',
  'reporter',
  'updates',
  'frames',
  'logging',
  'startup',
  'footprint',
].flatMap((name) => require(`./${name}`))
