import {parseWith} from '@modwright/core/internal'
import {biniParse, isBini} from '@modwright/plugin-bini'
import type {IniRoot} from '@modwright/plugin-ini/internal'
import {thnParse, thnStringify, type ThnRoot} from '@modwright/plugin-thn'
import {isBytecode} from '@modwright/plugin-thn/internal'
import {decodeCodePage, lastAtMost} from '@modwright/source/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'

/** A binary file as text. */
export interface Decoded {
  text: string
  /** From 0. Nothing, if the bytes do not tell. */
  lineAt(offset: number): number | undefined
}

function decodeBini(file: VFile): Decoded {
  const [lines, offsets, numbers]: [string[], number[], number[]] = [[], [], []]
  const add = (line: string, place = -1): void => {
    offsets.push(-place - 1)
    numbers.push(lines.push(line.replace(/[\r\n]/g, ' ')) - 1)
  }
  for (const {name, place, children} of parseWith<IniRoot>([biniParse], file).children) {
    add(`[${name}]`, place)
    for (const entry of children)
      add(entry.values.length > 0 ? `${entry.key} = ${entry.values.join(', ')}` : entry.key, entry.place)
    lines.push('')
  }
  return {text: lines.join('\n'), lineAt: (offset) => numbers[lastAtMost(offsets, offset)]}
}

/** Nothing, for a file that is neither BINI nor a compiled scene. */
export function decodeBinary(value: Buffer, codePage: number): Decoded | undefined {
  const file = new VFile({value, data: {codePage, isCompact: true}})
  if (isBini(value)) return decodeBini(file)
  if (!isBytecode(value)) return undefined
  const scene = parseWith<ThnRoot>([thnParse], file)
  if (scene.program) return undefined
  const bytes = unified().use(thnStringify, {form: 'text'}).stringify(scene, file)
  return {text: decodeCodePage(Buffer.from(bytes), codePage), lineAt: () => undefined}
}
