import { pipedReporter } from '../support'

const errorWith = (properties) => Object.assign(new Error('refused'), properties)

function recorded(args, options = {}) {
  const { reporter, records } = pipedReporter({ format: 'json', ...options })
  reporter.error(...args)
  return records()[0]
}

describe("an error's properties", () => {
  test('are its own strings, numbers and booleans, without those that name a secret', () => {
    const own = {
      status: 404,
      requestId: 'r1',
      retry: false,
      code: 'E404',
      apiKey: 'k',
      config: { auth: 'x' },
    }
    const { error } = recorded([errorWith({ ...own, cause: errorWith({ port: 80 }) })])
    expect(error.properties).toEqual({ status: 404, requestId: 'r1', retry: false, apiKey: '***' })
    expect(error.cause.properties).toEqual({ port: 80 })
  })

  test('are absent where there are none', () => {
    expect(Object.keys(recorded([new Error('plain')]).error)).toEqual(['name', 'message', 'stack'])
  })

  test('lose their secrets before they are cut at 1 kB, in a field too', () => {
    const error = errorWith({ body: `${'é'.repeat(494)}hunter2hunter2${'x'.repeat(50)}` })
    const record = recorded([{ error }, error], { redact: ['hunter2hunter2'] })
    const body = `${'é'.repeat(494)}***xxxxxx…`
    expect([record.error.properties, record.fields.error.properties]).toEqual([{ body }, { body }])
    expect(Buffer.byteLength(body)).toBe(1000)
  })
})

test('headers, a query and a response show their contents, and never a credential', () => {
  const headers = new Headers({ accept: 'text/html', authorization: 'Basic abc' })
  const query = new URLSearchParams('tag=a&tag=b&token=abc')
  const response = new Response('', { status: 404 })
  expect(recorded([{ headers, query, response }]).fields).toEqual({
    headers: { accept: 'text/html', authorization: '***' },
    query: { tag: ['a', 'b'], token: '***' },
    response: { status: 404, url: '' },
  })
})

test('NaN is NaN in text, and null in JSON', () => {
  const fields = { ratio: Number.NaN, all: [Number.NaN] }
  const { reporter, lines } = pipedReporter()
  reporter.info(fields, 'done')
  expect([lines(), recorded([fields]).fields]).toEqual([
    ['done ratio=NaN all=["NaN"]'],
    { ratio: null, all: [null] },
  ])
})
