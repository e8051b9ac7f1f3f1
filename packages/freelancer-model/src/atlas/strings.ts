import {query, type GameFile} from '@modwright/core/internal'
import type {RdlRoot, TextRoot} from '@modwright/plugin-dll'
import {fromRdl, idsPerDll, isText, toHtml, toPlainText, type Table} from '@modwright/plugin-dll/internal'
import {dllPaths, ownDllName, retailSlots} from '../model/dll-slots.ts'
import {textMark} from '../model/file-data.ts'
import {GameModel} from '../model/game-model.ts'
import type {Line} from '../model/record.ts'
import {startupFile} from '../schema/roots.ts'
import type {OwnTexts} from './own-texts.ts'
import {numberOf} from './section.ts'

export type Markup = 'rdl' | 'html' | 'text'

export function inMarkup(value: string, markup: Markup, isName = false): string {
  if (markup === 'rdl') return value
  const children = [{type: 'text' as const, value, style: {}}]
  const plain: RdlRoot = {type: 'root', children: [{type: 'line', align: 'left', children}]}
  return (markup === 'html' ? toHtml : toPlainText)(isName ? plain : fromRdl(value).root)
}

const textsOfDll = query((dll: GameFile) =>
  dll.format.name === 'dll' ? (dll.view().tree as TextRoot).children.filter(isText) : [],
)

/** Names and infocards by id. A DLL is read when one of its ids is first asked for. */
export class Strings {
  private readonly dlls = query(() => {
    const {view, settings} = this.model.game
    const listed = this.model.sections('freelancer', 'resources').flatMap((section) => section.all('dll'))
    const paths = dllPaths([...listed.map(({text}) => text), ...this.own.dlls()])
    if (!view.get(startupFile)) paths[retailSlots] = `EXE/${ownDllName(settings.name, 0)}`
    return paths
  })
  private readonly pairs = query(() => {
    const lines = this.model.sections('infocardmap', 'infocardmaptable').flatMap((section) => section.lines('map'))
    const idAt = (line: Line, index: number): number | undefined => numberOf(this.resolve(line.value(index)))
    return new Map(lines.map((line) => [idAt(line, 0), idAt(line, 1)]))
  })
  private readonly slot = query((slot: number) => {
    const tables = {name: new Map<number, string>(), infocard: new Map<number, string>()}
    const path = this.dlls()[slot]
    const dll = path === undefined ? undefined : this.model.game.file(path, 'resources')
    for (const {type, id = 0, value} of dll ? textsOfDll(dll) : [])
      tables[type as Table].set(slot * idsPerDll + (id % idsPerDll), value)
    for (const [table, id, value] of this.own.inSlot(slot, path)) tables[table].set(id, value)
    return tables
  })

  constructor(
    private readonly model: GameModel,
    private readonly own: OwnTexts,
  ) {}

  /** A value as the game will read it: one that stands for a text of the mod is that text's id. */
  resolve(value: string): string {
    return value.startsWith(textMark) ? String(this.own.idOf(value.slice(textMark.length).toLowerCase()) ?? '') : value
  }

  get(table: Table, id: number | undefined): string | undefined {
    return id ? this.slot(Math.floor(id / idsPerDll))[table].get(id) : undefined
  }

  /** Several infocards, one after the other. */
  cards(ids: (number | undefined)[], markup: Markup): string | undefined {
    const cards = ids.flatMap((id) => this.get('infocard', id) ?? [])
    return cards.length > 0 ? cards.map((card) => inMarkup(card, markup)).join('\n') : undefined
  }

  pairedWith(id: number | undefined): number | undefined {
    return id ? this.pairs().get(id) : undefined
  }

  *all(): Generator<{table: Table; id: number; value: string}> {
    for (const slot of this.dlls().keys()) {
      for (const table of ['name', 'infocard'] as const) {
        for (const [id, value] of this.slot(slot)[table]) if (value !== '') yield {table, id, value}
      }
    }
  }
}
