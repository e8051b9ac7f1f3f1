// Bases of the other two games, put together byte by byte from the guides so that they owe nothing to our writers.
import {buffer} from 'node:stream/consumers'
import yazl from 'yazl'
import {u16} from './binaries.js'

export const crlf = (...lines) => `${lines.join('\r\n')}\r\n`

export function zipOf(files) {
  const zip = new yazl.ZipFile()
  for (const [index, [name, text]] of Object.entries(files).entries())
    zip.addBuffer(Buffer.from(text, 'latin1'), name, {compress: index % 2 === 0})
  zip.end()
  return buffer(zip.outputStream)
}

export const tug = crlf(
  '[Properties]',
  'name = "Old; Tug"',
  'mass = 900 ; tons',
  'avatar = lws:/never/shipped',
  '',
  '[Subsims]',
  'template[0] = ini:/subsims/a',
  'null[0] = nose',
  'template[1] = ini:/subsims/b',
  'null[1] = tail',
)

export const packed = {
  'Sims/Tug.ini': tug,
  'subsims/a.ini': '[Class]\r\n',
  'subsims/b.ini': '[Class]\r\n',
  'sfx/fire.ini': crlf('[Properties]', 'colours[] = (1, 0, 0)'),
  'audio/boom.wav': '',
  'geog/dante.map': '',
}

export const smallIwar2 = {'resource.zip': await zipOf(packed)}

const bytesOf = (text) => Buffer.from(text, 'latin1')
export const cString = (text) =>
  Buffer.concat([text.length < 255 ? Buffer.of(text.length) : Buffer.from([255, ...u16(text.length)]), bytesOf(text)])
const wide = (text) => Buffer.concat([u16(text.length), bytesOf(text)])

export const chemicalNames = Array.from(
  {length: 256},
  (_, number) => ['<NONE>', 'Pain', 'Need for Pleasure', 'Hunger'][number] ?? String(number),
)
export const chemicalDescriptions = chemicalNames.map((_, number) => (number === 1 ? 'Drive levels...' : ''))

export function creaturesFiles({
  names = chemicalNames,
  descriptions = chemicalDescriptions,
  themes = [['Needs', 1, 3, 0, 0]],
  gap = 2,
} = {}) {
  return {
    'allchemicals.str': Buffer.concat([u16(256), ...names.map(cString)]),
    'chemicals.str': Buffer.concat(names.map(cString)),
    'Chemicals.txt': Buffer.concat([...names.map(wide), Buffer.alloc(gap), ...descriptions.map(wide)]),
    'themes.str': Buffer.concat([
      u16(themes.length),
      ...themes.flatMap(([name, ...numbers]) => [cString(name), Buffer.from(numbers)]),
    ]),
  }
}
