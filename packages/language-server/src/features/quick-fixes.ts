import {slipsBetween} from '@modwright/source/internal'
import {CodeActionKind, TextEdit, type CodeAction, type Diagnostic, type WorkspaceEdit} from 'vscode-languageserver'
import {filesMadeFrom, type Source} from '../project/source.ts'
import {lineEnd, lineStart, wordOf, type Word} from '../syntax/block.ts'
import {additionFor} from './additions.ts'
import {rangeOf, wordAfter, type Locator} from './locator.ts'

/** The spellings that a message's last line offers. */
function suggestionsIn(message: string): string[] {
  const question = /Did you mean (?=`|-?\d).*/.exec(message)?.[0] ?? ''
  return [...question.matchAll(/(?:^Did you mean|, or) (?:`([^`]+)`|(-?\d+))/g)].map(
    (found) => found[1] ?? found[2] ?? '',
  )
}

/** Of all that the message quotes from its line, what is nearest to the suggestion. */
function misspeltWord({document}: Source, {message, range}: Diagnostic, meant: string): Word | undefined {
  const [text, start] = [document.getText(), document.offsetAt(range.start)]
  const problem = String(message).split('\n')[0] ?? ''
  const quoted = [...problem.matchAll(/`!?([^`]+)`|\[([^\]]+)\]|(-?\d+)/g)].flatMap((found) =>
    (found[1] ?? found[2] ?? found[3] ?? '').split(/ = |, /),
  )
  const slips = (word: Word): number => slipsBetween(word.text.toLowerCase(), meant.toLowerCase())
  const words = quoted.flatMap((each) => wordAfter(text, start, each) ?? []).filter((word) => word.text !== meant)
  const underlined = wordOf(document.getText(range), start)
  return (
    words.sort((left, right) => slips(left) - slips(right))[0] ??
    (/^[\w.+-]+$/.test(underlined.text) ? underlined : undefined)
  )
}

function silencing({document, language, isYaml}: Source, {range, code}: Diagnostic): TextEdit | undefined {
  const sign = isYaml || language === 'table' ? '#' : language === 'ini' ? ';' : language === 'scene' ? '--' : undefined
  if (!sign) return undefined
  const text = document.getText()
  const start = lineStart(text, document.offsetAt(range.start))
  const above = range.start.line > 0 ? document.offsetAt({line: range.start.line - 1, character: 0}) : start
  const listed = /^\s*(?:;|#|--)\s*mod-ignore:?\s+[\w-]+(?:\s*,\s*[\w-]+)*/.exec(
    text.slice(above, lineEnd(text, above)),
  )
  if (listed) return TextEdit.insert(document.positionAt(above + listed[0].length), `, ${code}`)
  const indent = /^[ \t]*/.exec(text.slice(start, lineEnd(text, start)))?.[0]
  return TextEdit.insert(
    document.positionAt(start),
    `${indent}${sign} mod-ignore ${code}${/\r\n?|\n/.exec(text)?.[0] ?? '\n'}`,
  )
}

export function quickFixes(
  source: Source,
  locator: Locator,
  diagnostics: Diagnostic[],
  mayCreate: boolean,
): CodeAction[] {
  const {document, loaded} = source
  return diagnostics.flatMap((diagnostic) => {
    const offer = (title: string, edit: WorkspaceEdit | undefined, isPreferred: boolean): CodeAction[] =>
      edit ? [{title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], isPreferred, edit}] : []
    const action = (title: string, edit: TextEdit | undefined, isPreferred = false): CodeAction[] =>
      offer(title, edit && {changes: {[document.uri]: [edit]}}, isPreferred)
    if (diagnostic.source !== 'modwright') return []
    const spellings = suggestionsIn(String(diagnostic.message)).flatMap((meant, index) => {
      const word = misspeltWord(source, diagnostic, meant)
      return action(`Change to ${meant}`, word && TextEdit.replace(rangeOf(document, word), meant), index === 0)
    })
    const rule = loaded.config.rules.get(String(diagnostic.code))
    const maySilence = rule && !rule.fatal && filesMadeFrom(loaded, source.file).length > 0
    const additions = offer(...additionFor(source, locator, diagnostic, mayCreate), true)
    return [
      ...spellings,
      ...additions,
      ...(maySilence ? action(`Allow ${rule.id} on this line`, silencing(source, diagnostic)) : []),
    ]
  })
}
