// In Jest's own process, a package's entry point leads to its source. A real process gets the build.
module.exports = (request, options) =>
  options
    .defaultResolver(request, options)
    .replace(/(packages\/[\w-]+)\/dist\/((?:entry|internal)\/[\w-]+)\.js$/, '$1/src/$2.ts')
