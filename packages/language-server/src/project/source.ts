import {patchOf, query, type Config, type ScannedFile, type Unit, type View} from '@modwright/core/internal'
import type {Loaded} from '@modwright/game-freelancer/internal/lookup'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {BlockReader} from '../syntax/block.ts'
import {iniBlocks} from '../syntax/ini-text.ts'
import {yamlBlocks} from '../syntax/ini-yaml.ts'
import {keyOf} from './documents.ts'
import type {ModFolder} from './mod-folder.ts'

/** A document, with what it is to its mod. */
export interface Source {
  folder: ModFolder
  loaded: Loaded & {config: Config}
  document: TextDocument
  /** For a decoded copy, its original. */
  file: string
  /** Of its output, from the game's folder. Empty if it has none. */
  path: string
  language: 'ini' | 'scene' | 'table' | 'texts' | 'things' | 'other'
  isYaml: boolean
  blocks: BlockReader
}

const unitsByFile = query((view: View) => {
  const units = new Map<string, Unit>()
  for (const unit of view.units.values())
    for (const source of [unit.source, patchOf(unit)]) if (source && !source.member) units.set(keyOf(source.file), unit)
  return units
})

function unitFrom({snapshot}: Loaded, file: string): Unit | undefined {
  return [snapshot.files.view, snapshot.base?.view]
    .map((view) => view && unitsByFile(view).get(keyOf(file)))
    .find(Boolean)
}

/** The outputs that a file has a part in. A table can be in several. */
export function filesMadeFrom(loaded: Loaded, file: string): ScannedFile[] {
  const own = loaded.world.file(unitFrom(loaded, file)?.path ?? '')
  const isPart = ({facts}: ScannedFile): boolean => facts.parts.some((part) => keyOf(part.file) === keyOf(file))
  return own ? [own] : loaded.world.ownFilesWith('parts').filter(isPart)
}

function languageOf(file: string, unit: Unit | undefined): Source['language'] {
  if (/\.(ini|fl)(\.patch)?(\.ya?ml)?$/i.test(file)) return 'ini'
  if (unit?.format?.name === 'things') return 'things'
  if (unit?.format?.name === 'thn') return 'scene'
  return /\.[ct]sv$/i.test(file) ? 'table' : /\.text\.ya?ml$/i.test(file) ? 'texts' : 'other'
}

export function sourceIn(folder: ModFolder, loaded: Source['loaded'], document: TextDocument, file: string): Source {
  const unit = unitFrom(loaded, file)
  const [language, isYaml] = [languageOf(file, unit), /\.ya?ml$/i.test(file)]
  const blocks = language !== 'ini' ? () => [] : isYaml ? yamlBlocks(/\.patch\.ya?ml$/i.test(file)) : iniBlocks
  return {folder, loaded, document, file, path: unit?.path ?? '', language, isYaml, blocks}
}

/** Only for Freelancer is it known what values mean. */
export const knowsMeanings = ({loaded}: Pick<Source, 'loaded'>): boolean =>
  /freelancer[^/]*$/.test(loaded.config.gameUrl)
