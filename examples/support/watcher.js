// Stands in for a build tool in watch mode. Its argument is the time between builds, in milliseconds.
let builds = 0
console.log('watching for changes')
setInterval(() => console.log(`build ${++builds} is ready`), Number(process.argv[2]))
