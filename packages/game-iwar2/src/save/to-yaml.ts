import {yamlScalar} from '@modwright/source/internal'
import type {Plain} from './codec.ts'

const isScalar = (value: Plain): value is Exclude<Plain, object> | null => value === null || typeof value !== 'object'

function inline(value: Plain): string {
  if (isScalar(value)) return typeof value === 'string' ? yamlScalar(value) : String(value ?? '')
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`
  return `{${Object.entries(value)
    .map(([key, each]) => `${yamlScalar(key)}: ${inline(each)}`)
    .join(', ')}}`
}

/** Each item of a list takes one line, and so does any list of plain values. */
export function yamlLines(key: string, value: Plain, indent = ''): string[] {
  const head = `${indent}${yamlScalar(key)}:`
  const isFlat =
    isScalar(value) ||
    (Array.isArray(value) ? value.every(isScalar) : inline(value).length < 60 && Object.values(value).every(isScalar))
  if (isScalar(value) || isFlat) return [`${head} ${inline(value)}`.trimEnd()]
  if (Array.isArray(value)) return [head, ...value.map((item) => `${indent}  - ${inline(item)}`)]
  return [head, ...Object.entries(value).flatMap(([name, each]) => yamlLines(name, each, `${indent}  `))]
}
