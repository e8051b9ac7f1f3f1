import {ByteReader, Unreadable, asBuffer, attempt, placeOfByte} from '@modwright/source/internal'
import {NtExecutable, NtExecutableResource, type Type} from 'pe-library'
import type {VFile} from 'vfile'
import {Text, idsPerDll, type TextRoot} from '../tree.ts'
import {checkResources} from './check-image.ts'
import {decodeInfocard, namesPerBlock, resourceType} from './layout.ts'

export function openImage(bytes: Uint8Array): {image: NtExecutable; resources: NtExecutableResource} {
  // A copy, because pe-library reads past the bounds of a view into a larger buffer.
  const image = NtExecutable.from(new Uint8Array(bytes).buffer, {ignoreCert: true})
  return {image, resources: NtExecutableResource.from(image)}
}

function readNames(block: number, data: Buffer, offset: number, reader: ByteReader): Text[] {
  const names: Text[] = []
  for (let index = 0, at = 0; index < namesPerBlock && at + 2 <= data.length; index++) {
    const end = at + 2 + 2 * data.readUInt16LE(at)
    if (end > data.length) reader.fail(offset + at, 'a name runs past the end of its block')
    const number = (block - 1) * namesPerBlock + index
    if (end > at + 2)
      names.push(new Text('name', data.toString('utf16le', at + 2, end), number, placeOfByte(offset + at)))
    at = end
  }
  return names
}

function readChildren(bytes: Buffer): TextRoot['children'] {
  const reader: ByteReader = new ByteReader(bytes, 'DLL')
  const spans = checkResources(bytes)
  let entries: Type.ResourceEntry[]
  try {
    entries = openImage(bytes).resources.entries
  } catch (error) {
    reader.fail(0, `its resources cannot be read (${(error as Error).message})`)
  }
  return entries.flatMap(({type, id, lang: language, bin}, index): TextRoot['children'] => {
    const data = Buffer.from(bin)
    const offset = spans[index]?.offset ?? 0
    if (typeof id === 'number' && typeof language === 'number') {
      if (type === resourceType.infocard && id < idsPerDll) {
        return [Object.assign(new Text('infocard', '', id, placeOfByte(offset)), decodeInfocard(data), {language})]
      }
      if (type === resourceType.names && id > 0 && id <= idsPerDll / namesPerBlock) {
        return readNames(id, data, offset, reader).map((name) => Object.assign(name, {language}))
      }
    }
    return [{type: 'resource', resourceType: type, id, language, bytes: data}]
  })
}

/** The names of a DLL, and its infocards without their text. Nothing, if it is damaged. */
export function skimDll(bytes: Buffer): Text[] | undefined {
  try {
    const reader = new ByteReader(bytes, 'DLL')
    return checkResources(bytes).flatMap(({numbers, offset, size}) => {
      const [type, id, language] = numbers
      if (id === undefined || language === undefined) return []
      if (type === resourceType.infocard && id < idsPerDll) return new Text('infocard', '', id, placeOfByte(offset))
      const isNames = type === resourceType.names && id > 0 && id <= idsPerDll / namesPerBlock
      return isNames ? readNames(id, bytes.subarray(offset, offset + size), offset, reader) : []
    })
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

export function fromDll(file: VFile): TextRoot {
  const image = asBuffer(file.value ?? '')
  const children = attempt(file, 'damaged-file', () => readChildren(image))
  return children ? {type: 'root', children, image} : {type: 'root', children: []}
}
