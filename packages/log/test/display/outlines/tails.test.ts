import { deferred, ignore, reporterOnTerminal } from '../../support'

function startAll(count, options, size) {
  const { reporter, after } = reporterOnTerminal({ columns: 15, ...size })
  const members = []
  const run = (name, task) => {
    const gate = deferred()
    members.push({ ...gate, name, say: (line) => task.output.write(`${line}\n`) && task })
    void task.output
    return gate.promise
  }
  const names = Array.from({ length: count }, (_, index) => `job${index}`)
  const running = reporter.map(names, run, { name: 'All', stopOnError: false, ...options }).catch(ignore)
  return { members, after, running, reporter }
}

test('a tail grows with its output, to five rows', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 15 })
  const first = reporter.start('First')
  reporter.start('Last')
  const places = []
  for (let line = 0; line < 8; line++) {
    places.push((await after(100)).indexOf('* Last'))
    first.output.write(`line ${line}\n`)
  }
  expect(places).toEqual([1, 2, 3, 4, 5, 6, 6, 6])
})

test.each([24, 12])(
  'in %d rows, members that run side by side stand still while lines and members come and go',
  async (rows) => {
    const { members, after } = startAll(12, { concurrency: 4 }, { rows })
    const layouts = new Set()
    for (const member of members) member.say('one\ntwo\nthree')
    await after(100)
    for (let step = 0; step < 24; step++) {
      const running = members.filter(({ ended }) => !ended)
      const member = running[step % 4]
      member.say(`line ${step}`)
      if (step % 3 === 2) Object.assign(member, { ended: true }).resolve()
      for (const wait of [25, 50]) {
        const lines = await after(wait)
        if (step > 0) layouts.add(lines.flatMap((line, row) => (/job/.test(line) ? row : [])).join())
      }
    }
    expect([...layouts]).toHaveLength(1)
  },
)

test("a failed member's last lines stay under its row, and the whole prints once at the end", async () => {
  const { members, after, running } = startAll(2, {}, { columns: 22 })
  for (const line of ['one', 'two', 'three', 'four', '']) members[0].say(line)
  members[0].reject('no')
  expect((await after(200)).slice(1)).toEqual([
    '├ ✖ job0  no',
    '│   │ two',
    '│   │ three',
    '│   │ four',
    '└ * job1',
  ])
  members[1].resolve()
  await running
  expect((await after()).join('\n').match(/one|two|three|four/g)).toEqual(['one', 'two', 'three', 'four'])
})

test('a tail does not shrink while its task runs', async () => {
  const { reporter, after } = reporterOnTerminal({ columns: 15 })
  const first = reporter.start('First')
  reporter.start('Last')
  first.output.write('one\ntwo\nthree\n')
  await after(100)
  first.output.write('\x1b[3A\x1b[Jdone\n')
  expect(await after(100)).toEqual(['* First', '  │ done', '', '', '* Last'])
})
