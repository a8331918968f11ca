module.exports = {
  ...require('./clock'),
  ...require('./processes'),
  ...require('./public-names'),
  ...require('./random'),
  ...require('./terminal'),
  ...require('./types'),
}
