import {asBuffer, attempt, decodeFile, encodeCodePage} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {ThnRoot} from '../tree.ts'
import {Lexer} from './lexer.ts'
import {Parser} from './parser.ts'

export function fromText(file: VFile): ThnRoot {
  const {text, encoding} = decodeFile(file)
  const root = attempt(file, 'scene-syntax', (): ThnRoot => {
    const lexer = new Lexer(text, file.data.sourceIndex ?? 0, file.data.codePage)
    const parser = new Parser(lexer)
    parser.chunk()
    const place = lexer.pragma ?? parser.program
    if (place === undefined) return {type: 'root', children: parser.globals, comments: lexer.takeComments()}
    const source =
      encoding === 'ascii' || encoding === 'code-page' ? asBuffer(file.value) : encodeCodePage(text, file.data.codePage)
    return {type: 'root', children: [], program: {place, source}}
  })
  return root ?? {type: 'root', children: []}
}
