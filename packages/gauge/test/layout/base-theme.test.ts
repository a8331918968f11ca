import baseTheme from '@gaugekit/gauge/base-theme'
import original from 'gauge/lib/base-theme'

test.each([0, -1, 4])("progressbar at width %d is the original's", (width) => {
  const barsOf = (theme) =>
    [0.5, undefined].map((completed) =>
      theme.progressbar({ completed }, { complete: '#', remaining: '-' }, width),
    )
  expect(barsOf(baseTheme)).toEqual(barsOf(original))
})
