import {meaningOf, meaningsIn, valueInSection, type Meaning} from '@modwright/game-freelancer/internal/lookup'
import {pointOf} from '@modwright/source/internal'
import {keyOf} from '../project/documents.ts'
import {filesMadeFrom, knowsMeanings, type Source} from '../project/source.ts'
import {cursorIn, firstValue, touches, type Block, type Line, type Word} from '../syntax/block.ts'
import {declaredWords} from '../syntax/things.ts'
import {meaningOfWord} from './declarations.ts'
import {wordAfter} from './locator.ts'

/** A value in a document, and what it stands for. */
export interface Target {
  word: Word
  meaning: Meaning
}

/** The file that a block's section is in. */
export function pathOf({path, loaded}: Source, {from}: Block): string {
  const written = from?.replaceAll('\\', '/')
  const near = written && path.replace(/[^/]*$/, written.replace(/^\.\//, ''))
  return [written, near].find((each) => each && loaded.world.view.get(each)) ?? path
}

export function meaningAt(source: Source, block: Block, {key, values}: Line, index: number): Meaning | undefined {
  const path = pathOf(source, block)
  function beside(other: string): string | undefined {
    const {selector} = block
    const nickname = selector && firstValue(selector, 'nickname')?.text
    return (
      firstValue(block, other)?.text ??
      (nickname && valueInSection(source.loaded, pathOf(source, selector), nickname, other))
    )
  }
  const [texts, tag] = [values.map(({text}) => text), values[index]?.tag]
  return meaningOf(source.loaded.world, {
    path,
    section: block.name.text,
    key: key.text,
    values: texts,
    index,
    tag,
    beside,
  })
}

/** A table or a scene does not say what its values are, so there it is what the last check made of them. */
function scannedTargets({loaded, file, document}: Source): Target[] {
  const text = document.getText()
  return filesMadeFrom(loaded, file).flatMap((scanned) =>
    meaningsIn(loaded.world, scanned, (each) => keyOf(each) === keyOf(file)).flatMap(({place, text: name, meaning}) => {
      const {line, column} = pointOf(place)
      const word = wordAfter(text, document.offsetAt({line: line - 1, character: column - 1}), name)
      return word ? {word, meaning} : []
    }),
  )
}

export function targetsIn(source: Source, from?: number, to?: number): Target[] {
  const {language, document} = source
  if (!knowsMeanings(source)) return []
  if (language === 'scene' || language === 'table') return scannedTargets(source)
  if (language === 'things')
    return declaredWords(document.getText(), from, to).flatMap((declared) => {
      const meaning = meaningOfWord(source, declared)
      return meaning ? {word: declared.word, meaning} : []
    })
  if (language === 'texts') return textKeysIn(document.getText()).map((word) => ({word, meaning: {to: 'textKey'}}))
  return source.blocks(document.getText(), from, to).flatMap((block) =>
    block.lines.flatMap((line) =>
      line.values.flatMap((word, index) => {
        const meaning = word.text === '' ? undefined : meaningAt(source, block, line, index)
        return meaning ? {word, meaning} : []
      }),
    ),
  )
}

export function textKeysIn(text: string): Word[] {
  return [...text.matchAll(/^[\w.-]+(?=:)/gm)].map(({0: key, index}) => ({
    text: key,
    start: index,
    end: index + key.length,
  }))
}

export function targetAt(source: Source, offset: number): Target | undefined {
  if (source.language !== 'ini') return targetsIn(source, offset, offset).find(({word}) => touches(word, offset))
  const cursor = cursorIn(source.blocks(source.document.getText(), offset, offset), offset)
  const meaning =
    knowsMeanings(source) && cursor?.on === 'value' && meaningAt(source, cursor.block, cursor.line, cursor.index)
  return meaning ? {word: cursor.word, meaning} : undefined
}
