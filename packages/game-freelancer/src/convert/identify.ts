import {isBini} from '@modwright/plugin-bini'
import {looksLikeFlie} from '@modwright/plugin-dll/internal'
import {isBytecode} from '@modwright/plugin-thn/internal'
import {asBuffer, decodeFile} from '@modwright/source/internal'
import type {VFile} from 'vfile'

export const formsOf = {
  ini: ['text', 'bini', 'yaml'],
  scene: ['text', 'bytecode', 'yaml'],
  texts: ['dll', 'frc', 'flie', 'yaml'],
} as const

export type Family = keyof typeof formsOf
export type Form = (typeof formsOf)[Family][number]

/** A masked `.fl` as the INI text that it is; any other file as it was. */
export function unmasked(bytes: Buffer): Buffer {
  if (bytes.toString('latin1', 0, 4) !== 'FLS1') return bytes
  return Buffer.from(
    bytes.subarray(4).map((byte, index) => byte ^ ((('Gene'.charCodeAt(index % 4) + index) % 256) | 0x80)),
  )
}

function familyOfYaml(name: string, text: string): Family {
  const named = /\.(ini|fl|thn|text)\.ya?ml$/.exec(name)?.[1]
  if (named) return named === 'thn' ? 'scene' : named === 'text' ? 'texts' : 'ini'
  return /^entities:/m.test(text) ? 'scene' : /^- /m.test(text) ? 'ini' : 'texts'
}

/** What a file is: by its content where that can tell, and otherwise by its name. */
export function identify(file: VFile): [Family, Form] | undefined {
  const name = file.path.toLowerCase()
  if (isBini(file.value)) return ['ini', 'bini']
  if (isBytecode(file.value)) return ['scene', 'bytecode']
  if (name.endsWith('.dll') || asBuffer(file.value).toString('latin1', 0, 2) === 'MZ') return ['texts', 'dll']
  const {text} = decodeFile(file)
  if (/\.ya?ml$/.test(name)) return [familyOfYaml(name, text), 'yaml']
  if (name.endsWith('.frc')) return ['texts', 'frc']
  if (name.endsWith('infocards.txt') || looksLikeFlie(text)) return ['texts', 'flie']
  if (/\.(thn|lua)$/.test(name)) return ['scene', 'text']
  if (/\.(ini|fl)$/.test(name) || /^\s*\[\w/m.test(text)) return ['ini', 'text']
  return /^\s*entities\s*=/m.test(text) ? ['scene', 'text'] : undefined
}

/** The form that the name of an output asks for. Between two files of one ending, it is the other form. */
export function formFor(output: string, [family, from]: [Family, Form]): Form {
  const ending = /\.(\w+)$/.exec(output.toLowerCase())?.[1] ?? ''
  if (ending === 'yaml' || ending === 'yml') return 'yaml'
  if (ending === 'dll' || ending === 'frc' || ending === 'bini') return ending
  if (family === 'texts') return 'flie'
  if (from !== 'text' || !['ini', 'thn'].includes(ending)) return 'text'
  return family === 'ini' ? 'bini' : 'bytecode'
}
