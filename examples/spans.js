// Tasks as OpenTelemetry spans. It needs @opentelemetry/api and @opentelemetry/sdk-trace-base.
// The spans stay in memory here, and are printed at the end. A real tool would give the provider another exporter.
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT_CONTEXT, SpanStatusCode, trace } from '@opentelemetry/api'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import reporter from 'gaugekit/reporter'

const exporter = new InMemorySpanExporter()
const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
const tracer = provider.getTracer('release')
const openSpans = new Map()

function startSpan({ name, parent, ms }, time) {
  const above = openSpans.get(parent)
  const context = above ? trace.setSpan(ROOT_CONTEXT, above) : ROOT_CONTEXT
  return tracer.startSpan(name, { startTime: new Date(Date.parse(time) - ms) }, context)
}

reporter.onRecord(({ task, time, message, error }) => {
  if (!task) return
  // A task that never ran, and a member of a map without `keep`, have an end and no start.
  const span = openSpans.get(task.id) ?? startSpan(task, time)
  openSpans.set(task.id, span)
  if (task.state === 'started') return
  openSpans.delete(task.id)
  span.setAttribute('task.state', task.state)
  if (error) span.recordException(error)
  if (task.state === 'failed') span.setStatus({ code: SpanStatusCode.ERROR, message })
  span.end(new Date(time))
})

await reporter.run('Release', (task) =>
  task.steps([
    { name: 'Build', run: (_, step) => step.map(['core', 'ui'], () => sleep(100), { keep: true }) },
    { name: 'Publish', run: () => Promise.reject(new Error('not logged in')) },
    { name: 'Announce', run: () => {} },
  ]),
)

await provider.forceFlush()
const spans = exporter.getFinishedSpans()
for (const { name, parentSpanContext, attributes, events } of spans) {
  const parent = spans.find((span) => span.spanContext().spanId === parentSpanContext?.spanId)
  const error = events[0]?.attributes['exception.message']
  console.log(JSON.stringify({ name, parent: parent?.name, state: attributes['task.state'], error }))
}
