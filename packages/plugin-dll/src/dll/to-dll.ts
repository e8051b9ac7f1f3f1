import {bytesIn, compareText} from '@modwright/source/internal'
import {Format, NtExecutable, NtExecutableResource, type Type} from 'pe-library'
import type {VFile} from 'vfile'
import {idsPerDll, isText, type TextRoot} from '../tree.ts'
import {writableTexts} from '../writable-texts.ts'
import {openImage} from './from-dll.ts'
import {decodeInfocard, encodeInfocard, english, namesPerBlock, resourceType} from './layout.ts'

type Entry = Type.ResourceEntry

/** Headers like those of the game's own resource DLLs, which every Windows since 98 loads. */
function emptyImage(): ReturnType<typeof openImage> {
  const image = NtExecutable.createEmpty(true, true)
  Object.assign(image.newHeader.optionalHeader, {
    imageBase: 0x10000000,
    majorOperatingSystemVersion: 4,
    majorSubsystemVersion: 4,
    dllCharacteristics: 0,
  })
  return {image, resources: NtExecutableResource.from(image)}
}

function addressOf({type, id, lang}: Pick<Entry, 'type' | 'id' | 'lang'>): string {
  return JSON.stringify(
    [type, id, lang].map((part) => (typeof part === 'number' ? String(part).padStart(10, '0') : `"${part}`)),
  )
}

function nameBlock(names: (string | undefined)[]): Buffer {
  const units = Array.from({length: namesPerBlock}, (_, index) => names[index] ?? '').map(
    (name) => String.fromCharCode(name.length) + name,
  )
  return Buffer.from(units.join(''), 'utf16le')
}

function entriesOf(root: TextRoot, file: VFile, old: Map<string, Entry>): Entry[] {
  const entries = new Map<string, Entry>()
  const blocks = new Map<string, {id: number; lang: number; names: string[]}>()
  const put = (type: Entry['type'], id: Entry['id'], lang: Entry['lang'], bytes: Uint8Array): void => {
    const address = addressOf({type, id, lang})
    entries.set(address, {type, id, lang, codepage: old.get(address)?.codepage ?? 0, bin: new Uint8Array(bytes).buffer})
  }
  for (const node of root.children)
    if (!isText(node)) put(node.resourceType, node.id, node.language, bytesIn(node, 'bytes') ?? new Uint8Array())
  for (const node of writableTexts(root, file)) {
    const number = (node.id ?? 0) % idsPerDll
    const lang = node.language ?? english
    if (node.type === 'infocard') {
      // An infocard that is unchanged keeps its bytes, however odd they are.
      const was = old.get(addressOf({type: resourceType.infocard, id: number, lang}))
      const isKept = was && !node.framing && decodeInfocard(Buffer.from(was.bin)).value === node.value
      put(resourceType.infocard, number, lang, isKept ? new Uint8Array(was.bin) : encodeInfocard(node))
    } else if (node.value !== '') {
      const id = Math.floor(number / namesPerBlock) + 1
      const block = blocks.get(`${id}/${lang}`) ?? {id, lang, names: []}
      block.names[number % namesPerBlock] = node.value
      blocks.set(`${id}/${lang}`, block)
    }
  }
  for (const {id, lang, names} of blocks.values()) put(resourceType.names, id, lang, nameBlock(names))
  return [...entries].sort(([left], [right]) => compareText(left, right)).map(([, entry]) => entry)
}

/** The bytes depend only on the texts, not on their order or on the time. Of an id, only the low 16 bits are stored. */
export function toDll(root: TextRoot, file: VFile): Uint8Array {
  const original = bytesIn(root, 'image')
  const {image, resources} = original ? openImage(original) : emptyImage()
  resources.entries = entriesOf(root, file, new Map(resources.entries.map((entry) => [addressOf(entry), entry])))
  resources.outputResource(image, false, true)
  const {fileHeader, optionalHeader} = image.newHeader
  fileHeader.timeDateStamp = 0
  if (image.getAllSections().length === 1) {
    optionalHeader.sizeOfInitializedData =
      image.getSectionByEntry(Format.ImageDirectoryEntry.Resource)?.info.sizeOfRawData ?? 0
  }
  return new Uint8Array(image.generate())
}
