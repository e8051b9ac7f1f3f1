import {quote, shape, type Complain, type Place, type Shape, type YamlNode} from '@modwright/source/internal'
import {isSwitchedOff, otherCameraKey} from '../keys.ts'
import {field, keyed, make, type ThnTable, type ThnValue} from '../tree.ts'
import {rounded, type Vector} from './geometry.ts'
import {numberPattern, readValue, readingOf} from './read-value.ts'

/** A value that is worked out, not typed. `{constant}` stands for one or more of the engine's names. */
export type Plain = number | string | {constant: string} | Plain[] | {[key: string]: Plain}

export function fromPlain(value: Plain, place: Place): ThnValue {
  if (typeof value === 'number') return make.number(rounded(value), place)
  if (typeof value === 'string') return make.string(value, place)
  if (Array.isArray(value))
    return make.table(
      value.map((item) => fromPlain(item, place)),
      place,
    )
  if (typeof value.constant === 'string') {
    const names = value.constant.split(' + ').map((name) => make.name(name, place))
    return names.length > 1 ? make.sum(names, place) : (names[0] as ThnValue)
  }
  return make.table(
    Object.entries(value).map(([key, each]) => keyed(key, fromPlain(each, place))),
    place,
  )
}

/** Sets a key of a table. Where both the old and the new value have named keys, the new ones join the old. */
export function put(table: ThnTable, key: string, value: ThnValue): void {
  const old = field(table, key)
  if (
    old?.type === 'table' &&
    value.type === 'table' &&
    value.children.every((child) => typeof child.key === 'string') &&
    old.children[0]?.key
  ) {
    for (const child of value.children) put(old, String(child.key), child)
  } else if (old) table.children[table.children.indexOf(old)] = keyed(key, value)
  else table.children.push(keyed(key, value))
}

/** Sets a key in a group such as `lightprops`, or in the table itself if no group is named. */
export function putIn(table: ThnTable, group: string | undefined, key: string, value: ThnValue): void {
  if (group === undefined) put(table, key, value)
  else put(table, group, make.table([keyed(key, value)], value.place ?? 0))
}

export const number: Shape<number> = (node, complain) =>
  node.kind === 'scalar' && numberPattern.test(node.text)
    ? Number(node.text)
    : complain(node.place, 'A number is needed here.')

export const vector: Shape<Vector> = (node, complain) => {
  if (node.kind !== 'list' || node.items.length !== 3)
    return complain(node.place, 'Three numbers are needed here, as [x, y, z].')
  const parts = shape.listOf(number)(node, complain)
  return parts?.length === 3 ? (parts as Vector) : undefined
}

export const flag: Shape<boolean> = (node, complain) => shape.oneOf(['true', 'false'])(node, complain) === 'true'

/** Reads a property in its short form: a colour may be `'#rrggbb'`, and a switch `true` or `false`. */
export function readProperty(group: string | undefined, key: string, node: YamlNode, complain: Complain): ThnValue {
  const reading = readingOf(key, group === 'userprops' ? 'string' : 'plain')
  if (node.kind === 'scalar' && reading === 'constant' && /^(true|false)$/i.test(node.text)) {
    return make.name(/^t/i.test(node.text) ? 'Y' : 'N', node.place)
  }
  const isColour = ['color', 'diffuse', 'specular', 'ambient', 'fogcolor'].includes(key)
  if (!isColour || node.kind !== 'scalar' || node.tag !== undefined || node.text === '')
    return readValue(node, reading, complain)
  const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(node.text)?.[1]
  if (!digits)
    complain(node.place, `${quote(node.text)} is not a colour.`, "Write it as '#rrggbb', or as three numbers.")
  const bytes = [...Buffer.from(digits?.length === 3 ? digits.replace(/./g, '$&$&') : (digits ?? ''), 'hex')]
  // A light's strengths run from 0 to 1; every other colour runs to 255.
  return fromPlain(group === 'lightprops' && key !== 'color' ? bytes.map((byte) => byte / 255) : bytes, node.place)
}

/** Gives a camera's keys the names that they have in this place, and leaves out the user properties that are off. */
export function fitToEngine(table: ThnTable, here: 'entity' | 'event'): ThnTable {
  const [camera, user] = [field(table, 'cameraprops'), field(table, 'userprops')]
  if (camera?.type === 'table') {
    for (const child of camera.children.splice(0))
      put(camera, otherCameraKey(String(child.key), here) ?? String(child.key), child)
  }
  if (user?.type === 'table')
    user.children = user.children.filter(
      (child) => !(child.type === 'string' && isSwitchedOff(String(child.key), child.value)),
    )
  return table
}
