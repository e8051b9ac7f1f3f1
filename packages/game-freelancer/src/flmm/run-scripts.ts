import type {FileSet} from '@modwright/core/internal'
import {isBini} from '@modwright/plugin-bini'
import {decodeFile, messagesOf, quote, report, splitLines, type Message} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {gamePath} from '../engine/game-path.ts'
import {iniText, type Reader} from '../import/reader.ts'
import {Unapplied, applyEdit} from './apply-edit.ts'
import {requestIn} from './generated-texts.ts'
import {readScript, type Edit, type Script} from './script.ts'

export interface ScriptRun {
  header: Script['header']
  texts: Script['texts']
  /** The lines of each edited file, by lower-case path. */
  edited: Map<string, {path: string; lines: string[]}>
  /** The edits that could not be applied, as a script. */
  unapplied: string | undefined
  messages: Message[]
}

export const unappliedFile = 'unapplied-edits.xml'

function pathIn(edit: Edit, attribute: string): string {
  const written = edit.attributes.get(attribute)
  const path = written && gamePath('.', written).replace(/^\.\//, '')
  if (!path || /^\.\.|[:*?"<>|]/.test(path)) throw new Unapplied(`its \`${attribute}\` is not a path within the game`)
  return path
}

/** Takes the scripts out of `mod`, and carries out their edits on its files and the base's. */
export function runScripts(mod: FileSet, base: FileSet | undefined, reader: Reader): ScriptRun {
  const candidates = mod.has('script.xml') ? [...mod].filter(([key]) => /^[^/]+\.xml$/.test(key)) : []
  const files: VFile[] = []
  for (const [key, found] of candidates.sort(
    ([left], [right]) => Number(right === 'script.xml') - Number(left === 'script.xml'),
  )) {
    const file = reader.open(found)
    if (/<script\b/i.test(decodeFile(file).text) && mod.delete(key)) files.push(file)
  }
  const scripts = files.map(readScript)
  const texts = new Map(scripts.flatMap((script) => [...script.texts]))
  const edited: ScriptRun['edited'] = new Map()

  const lookUp = (path: string): {path: string; file: string} => {
    const found = mod.get(path.toLowerCase()) ?? base?.get(path.toLowerCase())
    if (!found)
      throw new Unapplied(
        base ? `neither the mod nor the base has ${path}` : `${path} is the game's, and no --base was given`,
      )
    return found
  }
  const run = (edit: Edit): void => {
    const method = edit.attributes.get('method')?.toLowerCase()
    const path = pathIn(edit, 'file')
    const key = path.toLowerCase()
    if (edit.attributes.has('options'))
      throw new Unapplied(`it depends on the player's choice ${quote(edit.attributes.get('options') ?? '')}`)
    if (method === 'copyfile') {
      mod.set(key, {path, file: lookUp(pathIn(edit, 'sourcefile')).file})
      edited.delete(key)
    } else if (method === 'renamefile') {
      const renamed = pathIn(edit, 'newfilename')
      if (!mod.has(key) || edited.has(key)) throw new Unapplied("only an unedited file of the mod's own can be renamed")
      mod.set(renamed.toLowerCase(), {path: renamed, file: lookUp(path).file})
      mod.delete(key)
    } else {
      if (!key.endsWith('.ini')) throw new Unapplied('only INI files can be edited')
      for (const line of edit.source ?? []) requestIn(line, texts)
      const found = lookUp(path)
      const read = (file: VFile): string[] => splitLines(isBini(file.value) ? iniText(file) : decodeFile(file).text)
      edited.set(key, {path: found.path, lines: applyEdit(edited.get(key)?.lines ?? read(reader.open(found)), edit)})
    }
  }

  const left = scripts
    .flatMap(({edits}) => edits)
    .filter((edit) => {
      try {
        run(edit)
        return false
      } catch (error) {
        if (!(error instanceof Unapplied)) throw error
        const text = `This edit was not applied: ${error.message}.`
        report(edit.script, {
          rule: 'unapplied-edit',
          severity: 'warning',
          place: edit.place,
          text,
          fix: `It is kept in ${unappliedFile}. Write it as a patch.`,
        })
        return true
      }
    })
  const unapplied =
    left.length > 0 ? `<script>\n\n${left.map(({written}) => `${written}\n\n`).join('')}</script>\n` : undefined
  const data = [...texts].map(([name, text]) => `<!-- ${name}: ${text} -->\n`).join('')
  return {
    header: scripts[0]?.header ?? {},
    texts,
    edited,
    unapplied: unapplied && unapplied + data,
    messages: files.flatMap((file) => messagesOf(file)),
  }
}
