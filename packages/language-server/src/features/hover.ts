import {describeKey, describeValue, hintFor, type Description} from '@modwright/game-freelancer/internal/lookup'
import {MarkupKind, type Hover, type InlayHint, type Range} from 'vscode-languageserver'
import {knowsMeanings, type Source} from '../project/source.ts'
import {cursorIn, touches, type Word} from '../syntax/block.ts'
import {declaredWords} from '../syntax/things.ts'
import {describeWord} from './declarations.ts'
import {rangeOf} from './locator.ts'
import {pathOf, targetAt, targetsIn} from './target.ts'

/** A card of a mod must not become a link or a picture. Underscores inside a word mean nothing, and stay. */
const escaped = (text: string): string => text.replace(/[\\`*[\]<>#&~|$]|\b_|_\b|^[-+=]/g, '\\$&')

export function hover(source: Source, offset: number, asMarkdown: boolean): Hover | undefined {
  const {loaded, document} = source
  function hoverOf(word: Word, description: Description | undefined, escape = escaped): Hover | undefined {
    if (!description) return undefined
    const {heading, paragraphs} = description
    const parts = asMarkdown ? [`**${escaped(heading)}**`, ...paragraphs.map(escape)] : [heading, ...paragraphs]
    const kind = asMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText
    return {contents: {kind, value: parts.join('\n\n')}, range: rangeOf(document, word)}
  }
  const target = targetAt(source, offset)
  if (target) return hoverOf(target.word, describeValue(loaded, target.meaning, target.word.text))
  const declared =
    source.language === 'things' &&
    declaredWords(document.getText(), offset, offset).find(({word}) => touches(word, offset))
  if (declared) return hoverOf(declared.word, describeWord(source, declared), String)
  const cursor = cursorIn(source.blocks(document.getText(), offset, offset), offset)
  if (cursor?.on !== 'key' || !knowsMeanings(source)) return undefined
  const {block, word} = cursor
  // The schema's own words are Markdown already.
  return hoverOf(word, describeKey(loaded.world, pathOf(source, block), block.name.text, word.text), String)
}

export function inlayHints(source: Source, range: Range): InlayHint[] {
  const {document, loaded} = source
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)]
  return targetsIn(source, from, to).flatMap(({word, meaning}) => {
    const label = word.end >= from && word.start <= to ? hintFor(loaded, meaning, word.text) : undefined
    return label ? {position: document.positionAt(word.end), label, paddingLeft: true} : []
  })
}
