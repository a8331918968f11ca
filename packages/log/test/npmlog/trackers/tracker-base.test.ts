import { TrackerGroup } from '@gaugekit/log/trackers'

test.each(['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])(
  'a listener added with %s in the middle of fast updates hears the next',
  (method) => {
    const root = new TrackerGroup()
    const item = root.newGroup().newItem('item', 10)
    for (let step = 0; step < 4; step++) item.completeWork(1)
    const listener = jest.fn()
    root[method]('change', listener)
    item.completeWork(1)
    expect(listener.mock.calls).toEqual([['item', 0.5, root]])
  },
)
