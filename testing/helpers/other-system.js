// Makes this process, and every Node below it, take the way that gaugekit takes on a Mac.
Object.defineProperty(process, 'platform', { value: 'darwin' })
