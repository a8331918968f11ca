import { piped } from '../../support'

test('a message is one write, with its text kept as text', () => {
  const { log, pipe } = piped({ heading: 'app' })
  log.info('pre\rfix\t!', 'a\tb\x1b[2J\r\n\x1b[31mc\rd\u202e\r')
  expect(pipe.writes).toEqual([
    'app info pre\\x0dfix ! a\tb\\x1b[2J\napp info pre\\x0dfix ! \x1b[31mc\\x0dd\\u202e\x1b[0m\n',
  ])
})
