module.exports = {
  ...require('./clock'),
  ...require('./processes'),
  ...require('./random'),
  ...require('./terminal'),
}
