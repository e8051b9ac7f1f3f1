import {readFileSync} from 'node:fs'
import {Fault, decodeText, laterFormat} from '@modwright/source/internal'

/** The fields of a JSON file that we wrote; none if it is not JSON. One from a later release is refused. */
export function readVersionedJson(file: string, newest: number): Record<string, unknown> {
  const {text} = decodeText(readFileSync(file))
  let fields: Record<string, unknown>
  try {
    fields = {...(JSON.parse(text) as object)}
  } catch {
    return {}
  }
  if (Number(fields.format) > newest) {
    throw new Fault(`${laterFormat(file, fields.format, newest)} Update Modwright.`)
  }
  return fields
}
