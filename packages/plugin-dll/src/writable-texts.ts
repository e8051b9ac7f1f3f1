import {report} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {isText, type TextNode, type TextRoot} from './tree.ts'

export const longestName = 0xffff

function whyUnwritable({type, id, value}: TextNode): string | undefined {
  if (type === 'card') return 'This card has not been compiled.'
  if (id === undefined) return 'This text has no id. Build it as part of a mod, or give it one.'
  return type === 'name' && value.length > longestName ? 'A name may have at most 65,535 characters.' : undefined
}

/** The texts that a file of the game's tools can hold. Each of the others is an error. */
export function writableTexts(root: TextRoot, file: VFile): TextNode[] {
  return root.children.filter(isText).filter((node) => {
    const text = whyUnwritable(node)
    if (text) report(file, {rule: 'unwritable-value', place: node.place ?? 0, text})
    return !text
  })
}
