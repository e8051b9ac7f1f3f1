import {query, type Amendments, type GameFiles, type World} from '@modwright/core/internal'
import {idsPerDll, type Table} from '@modwright/plugin-dll/internal'
import {once} from '@modwright/source/internal'
import type {DllAmendment, IniAmendment} from '../model/amendments.ts'
import {isWalked} from '../model/game-model.ts'
import {keysMeantBy, splitKey} from '../model/text-keys.ts'
import {ownTextsOf} from '../model/texts.ts'
import {startupFile} from '../schema/roots.ts'

/** The mod's texts, which are in no DLL until it is built. */
export interface OwnTexts {
  /** Those that freelancer.ini is yet to list. */
  dlls(): string[]
  /** The paths of the files that link changes or makes. */
  amended(): string[]
  /** By lower-case key. */
  idOf(key: string): number | undefined
  inSlot(slot: number, dll: string | undefined): [table: Table, id: number, value: string][]
}

/** As link has placed them. */
export function placedTexts(amendments: Amendments): OwnTexts {
  const byKey = once(() => new Map([...amendments].map(([path, amendment]) => [path.toLowerCase(), amendment])))
  const ids = once(
    () => new Map([...amendments.values()].flatMap((each) => Object.entries((each as IniAmendment).ids ?? {}))),
  )
  return {
    dlls: () => (byKey().get(startupFile.toLowerCase()) as IniAmendment | undefined)?.dlls ?? [],
    amended: () => [...amendments.keys()],
    idOf: (key) => ids().get(key),
    inSlot: (slot, dll = '') =>
      ((byKey().get(dll.toLowerCase()) ?? []) as DllAmendment).map(([table, number, value]) => [
        table,
        slot * idsPerDll + number,
        value,
      ]),
  }
}

/** An id that the author has not given is negative, and follows from the key's place among all keys. */
const provisionalIds = query((world: World) => {
  const texts = ownTextsOf(world).filter(({key}) => key !== undefined)
  const ids = new Map(texts.map(({key = ''}, index) => [key.toLowerCase(), -1 - index]))
  for (const {key = '', id} of texts) if (id !== undefined) ids.set(key.toLowerCase(), id)
  return ids
})

/** Before link. Until the files are scanned, none is known. */
export function unplacedTexts(game: GameFiles): OwnTexts {
  if (!isWalked(game)) return placedTexts(new Map())
  return {
    dlls: () => [],
    amended: () => [],
    idOf(key) {
      const [ids, [, name]] = [provisionalIds(game), splitKey(game.settings, key)]
      return /^\d+$/.test(name)
        ? Number(name)
        : ids.get(keysMeantBy(game.settings, key, (each) => ids.has(each))[0] ?? '')
    },
    inSlot: (slot) =>
      ownTextsOf(game).flatMap(({table, value, key = '', id = provisionalIds(game).get(key.toLowerCase())}) =>
        id !== undefined && Math.floor(id / idsPerDll) === slot ? [[table, id, value]] : [],
      ),
  }
}
