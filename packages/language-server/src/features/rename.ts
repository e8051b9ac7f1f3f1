import path from 'node:path'
import {patchOf, type Draft, type Span} from '@modwright/core/internal'
import {
  definitionsOf,
  nicknameHash,
  ownTextsOf,
  referencesTo,
  type Nickname,
} from '@modwright/game-freelancer/internal/lookup'
import {
  Fault,
  isWorkbook,
  locationOf,
  locationText,
  quote,
  remember,
  sameName,
  type Message,
} from '@modwright/source/internal'
import {TextEdit, type Range, type WorkspaceEdit} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import type {Source} from '../project/source.ts'
import {rangeOf, type Locator} from './locator.ts'
import {nicknameAt} from './navigation.ts'
import {unscannedUses, type Written} from './occurrences.ts'
import {targetAt} from './target.ts'

interface Renaming {
  nickname: Nickname
  range: Range
  written: Written[]
}

/** Throws the reason, if it cannot be renamed. */
export function renamingAt(source: Source, locator: Locator, offset: number): Renaming {
  const {world} = source.loaded
  const target = targetAt(source, offset)
  const nickname = target?.meaning.to === 'name' ? nicknameAt(source, target) : undefined
  if (!target || !nickname) throw new Fault('Only a nickname can be renamed.')
  const {name, definitions} = nickname
  const refusal = (why: string): Fault => new Fault(`${quote(name)} cannot be renamed: ${why}.`)
  const at = ({file, place}: Span): string => file.describe(place)
  if (definitions.length === 0) throw refusal('nothing defines it')
  const uses = referencesTo(world, nickname)
  const [ofGame, usedByGame] = [definitions, uses].map((spans) => spans.find(({file, place}) => !file.owns(place)))
  if (ofGame) throw refusal(`the game defines it, at ${at(ofGame)}`)
  const ofRequired = [...definitions, ...uses].find(({file, place}) => file.sourceAt(place).mod !== undefined)
  if (ofRequired) throw refusal(`a mod that you require has it, at ${at(ofRequired)}`)
  if (usedByGame) throw refusal(`the game uses it, at ${at(usedByGame)}`)
  const [unreadable] = world.unreadableFiles().filter(({unit}) => unit.own)
  if (unreadable)
    throw refusal(`${(patchOf(unreadable.unit) ?? unreadable.unit.source)?.name} cannot be read, and may use it`)
  const written = [...definitions, ...uses].flatMap((span, index): Written | [] => {
    const {file} = span.file.sourceAt(span.place)
    if (span.place < 0 || isWorkbook(file)) throw refusal(`it stands in a file that is not text, at ${at(span)}`)
    const {document, word} = locator.findWord(span, name)
    // A use that is worked out may well follow by itself, and the trial tells.
    if (!word && index < definitions.length) throw refusal(`it is worked out, at ${at(span)}`)
    return word ? {file, document, word} : []
  })
  return {
    nickname,
    range: rangeOf(source.document, target.word),
    written: [...written, ...unscannedUses(source, locator, nickname)],
  }
}

/** A text's key has its owner's nickname in it. A key that has had an id before trades places, as that id stays used up. */
function lockEdits(lock: TextDocument, before: string[], after: string[]): TextEdit[] {
  const moved = before.flatMap((key, index): [string, string][] => {
    const now = after[index] ?? key
    return sameName(key, now)
      ? []
      : [
          [now.toLowerCase(), key],
          [key.toLowerCase(), now],
        ]
  })
  const keys = new Map(moved)
  return [...lock.getText().matchAll(/^([ \t]+['"]?)([^\r\n]*?)['"]?: *\d+/gm)].flatMap(
    ({index, 1: lead = '', 2: key = ''}) => {
      const [start, renamed] = [index + lead.length, keys.get(key.toLowerCase())]
      return renamed ? TextEdit.replace(rangeOf(lock, {start, end: start + key.length}), renamed) : []
    },
  )
}

const textKeysOf = (state: Draft['state']): string[] => (state ? ownTextsOf(state.world).map(({key = ''}) => key) : [])

function firstNew(before: Message[], after: Message[]): Message | undefined {
  const keyOf = ({file, line, ruleId}: Message): string => `${file} ${line} ${ruleId}`
  const known = new Set(before.map(keyOf))
  return after.find((each) => (each.fatal || each.ruleId === 'unknown-reference') && !known.has(keyOf(each)))
}

/** The result is checked before it is given, so that a use which cannot follow is a refusal and not a surprise. */
export async function rename(
  source: Source,
  locator: Locator,
  offset: number,
  newName: string,
): Promise<WorkspaceEdit> {
  const {folder, loaded} = source
  const {nickname, written} = renamingAt(source, locator, offset)
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(newName))
    throw new Fault('A new nickname may have letters, digits, dots, dashes and underscores.')
  const hash = String(nicknameHash(newName, loaded.world.settings.codePage))
  const byFile = new Map<string, {document: TextDocument; edits: Map<number, TextEdit>}>()
  for (const {file, document, word, isHash} of written)
    remember(byFile, file, () => ({document, edits: new Map()})).edits.set(
      word.start,
      TextEdit.replace(rangeOf(document, word), isHash ? hash : newName),
    )
  const target = targetAt(source, offset)?.meaning
  const within = target?.to === 'name' ? target.within : undefined
  const [taken] = sameName(newName, nickname.name)
    ? []
    : definitionsOf(loaded.world, {to: 'name', sets: nickname.sets, within}, newName)
  if (taken) throw new Fault(`${quote(newName)} is taken, at ${taken.file.describe(taken.place)}.`)

  const texts = [...byFile].map(([file, {document, edits}]) => [
    path.normalize(file),
    TextDocument.applyEdits(document, [...edits.values()]),
  ])
  const [messages, keys] = [folder.messages, textKeysOf(loaded)]
  const trial = await folder.trial(Object.fromEntries(texts) as Record<string, string>, (draft) => ({
    fault: firstNew(messages, draft.messages),
    keys: textKeysOf(draft.state),
  }))
  if (trial.fault)
    throw new Fault(`Renaming would break ${locationText(locationOf(trial.fault))}: ${trial.fault.reason}`)
  const changes = Object.fromEntries(
    [...byFile.values()].map(({document, edits}) => [document.uri, [...edits.values()]]),
  )
  const lock = locator.documentOf(path.join(folder.root, 'mod.lock'))
  const moves = keys.length === trial.keys.length ? lockEdits(lock, keys, trial.keys) : []
  return {changes: moves.length > 0 ? {...changes, [lock.uri]: moves} : changes}
}
