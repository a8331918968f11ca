import type { Template } from '@gaugekit/gauge/internal/owned-gauge'

/** The themes draw the bar's brackets themselves. */
const RENAMED: Record<string, object> = {
  name: { type: 'section' },
  spinner: { type: 'activityIndicator', length: 1 },
  completionbar: { type: 'progressbar' },
  startgroup: { value: '' },
  endgroup: { value: '' },
}

/** npmlog 2's templates are gauge 1's. Any other is left as it is. */
export function upgradeTemplate(template: Template): Template {
  if (!Array.isArray(template) || !template.some((item) => item?.type === 'completionbar')) return template
  return template.map((item) => {
    if (!RENAMED[item?.type]) return item
    // There, text takes no more room than its bounds allow.
    return { length: item.maxLength, ...item, ...RENAMED[item.type], kerning: item.separated ? 1 : 0 }
  })
}
