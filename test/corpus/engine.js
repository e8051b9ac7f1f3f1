// What the engine makes of a file, from the format notes. It owes nothing to our own tables or readers of BINI.
import {readScene} from '../formats.js'

const constants = Object.fromEntries(
  `COMPOUND 1 DEFORMABLE 2 CAMERA 3 MONITOR 4 LIGHT 5 SOUND 6 MARKER 7 SCENE 9 SUB_SCENE 10 MOTION_PATH 11 PSYS 13
  REFERENCE 1 LIT_AMBIENT 2 SPATIAL 2 LIT_DYNAMIC 4 HIDDEN 16 FOG_PROPS_REMOVED 32 USE_SCRIPT_DURATION 1 POSITION 2
  ORIENTATION 4 LOOK_AT 8 ENTITY_RELATIVE 32 PARENT_CHILD 64 ORIENTATION_RELATIVE 128 STREAM 4 LOOP 8 X_AXIS 0 Y_AXIS 1
  Z_AXIS 2 NEG_X_AXIS 3 NEG_Y_AXIS 4 NEG_Z_AXIS 5 L_POINT 1 L_SPOT 2 L_DIRECT 3 ROOT 0 HARDPOINT 1 PART 2 Y 1 N 0
  SET_CAMERA 2 START_SOUND 3 START_LIGHT_PROP_ANIM 4 START_CAMERA_PROP_ANIM 5 START_PATH_ANIMATION 6
  START_SPATIAL_PROP_ANIM 7 ATTACH_ENTITY 8 CONNECT_HARDPOINTS 9 START_MOTION 10 START_IK 11 START_PSYS 13
  START_PSYS_PROP_ANIM 14 START_AUDIO_PROP_ANIM 15 START_FOG_PROP_ANIM 16 START_FLR_HEIGHT_ANIM 18`
    .match(/\w+ \d+/g)
    .map((pair) => [`$${pair.split(' ')[0]}`, Number(pair.split(' ')[1])]),
)

function withNumbers(value) {
  if (value instanceof Object) for (const key of Object.keys(value)) value[key] = withNumbers(value[key])
  if (typeof value !== 'string' || !value.startsWith('$')) return value
  const sum = value.split('+').reduce((total, term) => total + (constants[term] ?? Number(term)), 0)
  return Number.isNaN(sum) ? value : sum
}

/** A scene with each constant as its number. */
export const sceneAsRun = (bytes) => withNumbers(readScene(bytes))

/** Each name of a BINI file, and each value with its type: its bits, or its string. */
export function typedBini(bytes) {
  const table = bytes.readUInt32LE(8)
  const string = (offset) => bytes.toString('latin1', table + offset, bytes.indexOf(0, table + offset))
  const parts = []
  for (let at = 12; at < table;) {
    parts.push(`[${string(bytes.readUInt16LE(at))}]`)
    for (let entries = bytes.readUInt16LE((at += 4) - 2); entries > 0; entries--) {
      parts.push(string(bytes.readUInt16LE(at)))
      for (let values = bytes[(at += 3) - 1]; values > 0; values--, at += 5) {
        const bits = bytes.readUInt32LE(at + 1)
        parts.push(`${bytes[at]}:${bytes[at] === 3 ? string(bits) : bits}`)
      }
    }
  }
  return parts
}

/** The bytes of each infocard of a DLL, by its number. */
export function cardBytes(bytes) {
  const [u16, u32] = [(at) => bytes.readUInt16LE(at), (at) => bytes.readUInt32LE(at)]
  const header = u32(0x3c)
  const section = bytes.indexOf('.rsrc', header)
  const [address, start] = [u32(section + 12), u32(section + 20)]
  const entries = (at) =>
    Array.from({length: u16(at + 12) + u16(at + 14)}, (_, index) => [
      u32(at + 16 + 8 * index),
      start + (u32(at + 20 + 8 * index) & 0x7fffffff),
    ])
  const cards = entries(start).flatMap(([type, at]) => (type === 23 ? entries(at) : []))
  return Object.fromEntries(
    cards.map(([id, at]) => {
      const [[, leaf]] = entries(at)
      const data = start + u32(leaf) - address
      return [id, bytes.toString('hex', data, data + u32(leaf + 4))]
    }),
  )
}
