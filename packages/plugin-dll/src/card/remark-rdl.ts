import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {toRdl} from '../rdl/to-rdl.ts'
import {fromMarkdown} from './from-markdown.ts'

/** An infocard has none of these, so their marks are ordinary text. */
const unused = [
  'autolink',
  'blockQuote',
  'characterReference',
  'codeFenced',
  'codeIndented',
  'codeText',
  'definition',
  'htmlFlow',
  'labelStartImage',
  'labelStartLink',
  'thematicBreak',
]

/** Compiles a card to RDL. Use it after remark-parse. */
export function remarkRdl(this: Processor): undefined {
  const data = this.data() as {micromarkExtensions?: unknown[]}
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), {disable: {null: unused}}]
  this.compiler = (tree, file) => toRdl(fromMarkdown(tree as Root, file))
}
