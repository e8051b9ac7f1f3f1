import {sameName} from '@modwright/source/internal'
import {differingIn, inFile, lines} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const sizes: Record<string, [count: number, meaning: string]> = {
  cylinder: [2, 'a radius and a length'],
  ellipsoid: [3, 'three radii'],
  box: [3, 'three lengths'],
  ring: [3, 'an outer radius, an inner radius and a height'],
}

export const zoneSize = defineRule({
  id: 'zone-size',
  severity: 'warning',
  summary: 'A zone has as many numbers in its `size` as its shape needs.',
  effect: 'The game reads what is missing as 0, so the zone is flat.',
  examples: differingIn(
    inFile.system,
    lines('[Zone]', 'nickname = Zone_Li01_box', 'shape = BOX', 'size = …'),
    '5000',
    '5000, 2000, 5000',
  ),
  section: {
    kind: 'system',
    name: 'zone',
    keys: 'shape size',
    check({children}, report) {
      const shape = children.find(({key}) => sameName(key, 'shape'))
      const size = children.find(({key}) => sameName(key, 'size'))
      const name = shape?.values[0]?.toLowerCase() ?? ''
      const [count = 0, meaning] = Object.hasOwn(sizes, name) ? (sizes[name] ?? []) : []
      if (size && size.values.length >= count && !size.values.includes('')) return
      const given = size?.values.join(' ').trim().split(/\s+/).length ?? count
      if (size?.values[0] && given < count) report(size, `The size of a ${name} is ${meaning}.`)
    },
  },
})
