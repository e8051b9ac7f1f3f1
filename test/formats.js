import {unified} from 'unified'
import {VFile} from 'vfile'
import {biniParse, isBini} from '../packages/plugin-bini/dist/index.js'
import {dllParse, dllStringify} from '../packages/plugin-dll/dist/index.js'
import {iniParse} from '../packages/plugin-ini/dist/index.js'
import {thnParse} from '../packages/plugin-thn/dist/index.js'

export function parseWith(plugin, value, data = {}) {
  const file = new VFile({value, data})
  return {tree: unified().use(plugin).parse(file), messages: file.messages}
}

export function sectionsOf(tree) {
  return tree.children.map(({name, children}) => [name, ...children.map(({key, values}) => [key, ...values])])
}

export function readIni(bytes) {
  return sectionsOf(parseWith(isBini(bytes) ? biniParse : iniParse, bytes).tree)
}

/** A scene as plain data. A name is `$NAME`, and a table with any named key is an object. */
export function plainScene(node) {
  if (node.type === 'name') return `$${node.value}`
  if (node.type === 'sum') return node.children.map(plainScene).join('+')
  if (!node.children) return node.value ?? null
  if (node.children.every(({key}) => key === undefined)) return node.children.map(plainScene)
  let index = 0
  return Object.fromEntries(node.children.map((child) => [child.key ?? ++index, plainScene(child)]))
}

export function readScene(bytes) {
  return plainScene(parseWith(thnParse, bytes).tree)
}

export function readDll(bytes) {
  const texts = {name: {}, infocard: {}}
  for (const {type, id, value} of parseWith(dllParse, bytes).tree.children) if (texts[type]) texts[type][id] = value
  return texts
}

export function dllFile({name = {}, infocard = {}}, ...others) {
  const nodes = (type, texts) => Object.entries(texts).map(([id, value]) => ({type, id: Number(id), value}))
  const children = [...nodes('name', name), ...nodes('infocard', infocard), ...others]
  return Buffer.from(unified().use(dllStringify).stringify({type: 'root', children}))
}

export const card = (text) => `<RDL><PUSH/><TEXT>${text}</TEXT><PARA/><POP/></RDL>`

/** The ways that editors save one text. The code page is Windows-1252, so the text must be Latin-1. */
export function savedAs(text) {
  const utf16 = (content) => Buffer.from(content, 'utf16le')
  return {
    'Windows-1252': Buffer.from(text, 'latin1'),
    'UTF-8': Buffer.from(text),
    'UTF-8 with a BOM': Buffer.from(`\ufeff${text}`),
    'UTF-16': utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'UTF-16 with no BOM': utf16(text),
    'UTF-16BE': utf16(`\ufeff${text}`).swap16(),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: Buffer.from(text.replaceAll('\n', '\r')),
    'no last line end': Buffer.from(text.trimEnd()),
  }
}
