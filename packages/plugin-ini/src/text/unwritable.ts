import {
  defaultCodePage,
  isAsciiText,
  lackingCharacter,
  quote,
  type Diagnostic,
  type Place,
} from '@modwright/source/internal'
import {placeOfValue, taggedEntries, type IniEntry, type IniRoot} from '../tree.ts'

const forbidden = {
  value: /[,;\0\r\n]|^\s|\s$/,
  key: /[=;\0\r\n]|^[\s[]|\s$/,
  'section name': /[\]\0\r\n]|^\s|\s$/,
}

type Part = keyof typeof forbidden

const reasons: Record<string, [what: string, fix?: string]> = {
  ',': ['a comma: the game would read two values', 'For several values, write a list: [a, b].'],
  ';': ['a `;`: the game would take the rest as a comment', 'In YAML a comment starts with #.'],
  '\n': ['a line break'],
  '\r': ['a line break'],
}

function syntaxProblem(part: Part, text: string, place: Place): Diagnostic | undefined {
  const character = forbidden[part].exec(text)?.[0]
  if (character === undefined) return undefined
  const [what, fix] = reasons[character] ?? [character.trim() ? quote(character) : 'a space at its start or end']
  return {rule: 'unwritable-value', place, text: `An INI ${part} cannot hold ${what}.`, fix, length: text.length}
}

export function codePageProblem(text: string, place: Place, codePage: number): Diagnostic | undefined {
  const character = lackingCharacter(text, codePage)
  if (character === undefined) return undefined
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  return {
    rule: 'unwritable-value',
    place,
    text: `Code page ${codePage} has no ${quote(character)} (U+${code}), so the game could not read it.`,
    fix: 'Use another character, or set `codepage:` in mod.yaml to that of your game.',
    length: text.length,
  }
}

/** Printable ASCII with no space and none of `,;=[]`, as nearly every name and value is. */
function isOrdinary(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (ordinary[text.charCodeAt(index)] !== 1) return false
  return true
}

const ordinary = Uint8Array.from({length: 127}, (_, code) =>
  Number(code > 32 && !',;=[]'.includes(String.fromCharCode(code))),
)

/** What an INI file cannot hold. BINI has no syntax to break, so for it only the code page counts. */
export function unwritable(root: IniRoot, form: 'text' | 'bini', codePage = defaultCodePage): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const isWritable = (part: Part, text: string): boolean =>
    isOrdinary(text) || (isAsciiText(text) && (form === 'bini' ? !text.includes('\0') : !forbidden[part].test(text)))
  const explain = (part: Part, text: string, place: Place = 0): void => {
    const asText = form === 'text' || text.includes('\0')
    const problem = (asText ? syntaxProblem(part, text, place) : undefined) ?? codePageProblem(text, place, codePage)
    if (problem) diagnostics.push(problem)
  }
  const checkEntry = (entry: IniEntry): void => {
    if (!isWritable('key', entry.key)) explain('key', entry.key, entry.place)
    for (let index = 0; index < entry.values.length; index++) {
      const value = entry.values[index] as string
      if (!entry.tags?.[index] && !isWritable('value', value)) explain('value', value, placeOfValue(entry, index))
    }
  }
  for (const section of root.children) {
    if (!isWritable('section name', section.name)) explain('section name', section.name, section.place)
    section.children.forEach(checkEntry)
  }
  return diagnostics
}

export function unresolvedTags(root: IniRoot): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  for (const entry of taggedEntries(root)) {
    for (const [index, tag] of entry.tags?.entries() ?? []) {
      if (!tag) continue
      const text = `Nothing here gives ${quote(`!${tag}`)} a value.`
      diagnostics.push({
        rule: 'unwritable-value',
        place: placeOfValue(entry, index),
        text,
        fix: 'Build the file as part of a mod.',
      })
    }
  }
  return diagnostics
}
