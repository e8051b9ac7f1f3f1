import {dllPaths, ownDllName, retailSlots, startupFile} from '@modwright/freelancer-model/internal'
import type {RdlRoot} from '@modwright/plugin-dll'
import {fromRdl, idsPerDll, toHtml, toPlainText, type Table} from '@modwright/plugin-dll/internal'
import {once, remember} from '@modwright/source/internal'
import type {GameFiles} from './game-files.ts'
import {numberOf} from './section.ts'

export type Markup = 'rdl' | 'html' | 'text'

export function inMarkup(value: string, markup: Markup, isName = false): string {
  if (markup === 'rdl') return value
  const children = [{type: 'text' as const, value, style: {}}]
  const plain: RdlRoot = {type: 'root', children: [{type: 'line', align: 'left', children}]}
  return (markup === 'html' ? toHtml : toPlainText)(isName ? plain : fromRdl(value).root)
}

/** Names and infocards by id. A DLL is read when one of its ids is first asked for. */
export class Strings {
  private readonly bySlot = new Map<number, Record<Table, Map<number, string>>>()
  private readonly dlls = once(() => {
    const {view, settings} = this.files.snapshot
    const paths = dllPaths(this.files.startup('resources', 'dll'))
    if (!view.get(startupFile)) paths[retailSlots] = `EXE/${ownDllName(settings.name, 0)}`
    return paths
  })
  private readonly pairs = once(() => {
    const rows = this.files.ofKind('infocardmap').flatMap((section) => section.all('map'))
    return new Map(rows.map(([first, second]) => [numberOf(first), numberOf(second)]))
  })

  constructor(private readonly files: GameFiles) {}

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

  private slot(slot: number): Record<Table, Map<number, string>> {
    return remember(this.bySlot, slot, () => {
      const tables = {name: new Map<number, string>(), infocard: new Map<number, string>()}
      const path = this.dlls()[slot]
      for (const [table, number, value] of path ? this.files.texts(path) : [])
        tables[table].set(slot * idsPerDll + number, value)
      return tables
    })
  }
}
