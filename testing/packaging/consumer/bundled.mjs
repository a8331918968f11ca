// Reaches the parts that load on first use, in a program that every bundler has to get right.
import log from '@gaugekit/log'
import reporter from '@gaugekit/log/reporter'

reporter.configure({ redact: ['hunter2'], theme: { colors: { done: 'blue' } } })
reporter
  .run('日本語 🫠', async (task) => {
    const [word] = await task.map(['hunter2'], (secret, each) =>
      each.exec('echo', [secret], { capture: true }),
    )
    task.blocking(() => {
      for (const end = Date.now() + 300; Date.now() < end; );
    })
    task.summary = `said ${word}`
  })
  .then(() => {
    log.configure({ progress: 'tree' })
    log.newItem('item', 1).finish()
    log.info('logger', 'works too')
  })
