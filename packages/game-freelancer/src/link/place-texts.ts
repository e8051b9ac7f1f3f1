import {outranks, patchOf, rankOf, settleHint, type Lock, type ScannedFile, type Span} from '@modwright/core/internal'
import {
  dataIn,
  keysMeantBy,
  ownDllName,
  ownTextsOf,
  retailSlots,
  splitKey,
  startOfFile,
  startupFile,
  Texts,
  type Model,
  type OwnText,
  type PlacedTexts,
  type Report,
} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {didYouMean, listed, once, quote} from '@modwright/source/internal'
import type {Amender} from './amendments.ts'
import {assignIds, type Ranges} from './assign-ids.ts'
import {textsByNumber} from './dll-texts.ts'
import {settleSlot, slotFor} from './own-slot.ts'
import {modOfText, RequiredSlots} from './required-slots.ts'

/** How many DLLs of its own a mod may fill. */
const mostOwnDlls = 256

/** Gives the mod's texts their ids, and sends each to its DLL. */
class TextPlacer {
  readonly texts: Texts
  readonly own: PlacedTexts['own'] = {name: new Map(), infocard: new Map()}
  private readonly all: OwnText[]
  private readonly modName: string
  private readonly required: RequiredSlots
  private ownSlot: number | undefined

  constructor(
    private readonly model: Model,
    private readonly lock: Lock,
    private readonly amender: Amender,
    private readonly report: Report,
  ) {
    const given = ownTextsOf(model.world)
    const required = (this.required = new RequiredSlots(model.world, given, lock, report))
    this.texts = new Texts(model.world, required.slots)
    this.all = model.world.settings.mods
      ? given.map((text) => (text.id === undefined ? text : {...text, id: required.idFor(modOfText(text), text.id)}))
      : given
    this.modName = model.world.settings.name
  }

  run(): void {
    this.giveIds()
    // In the order of their ids, so that a DLL that texts spill into comes after the one that they fill first.
    // Of two with one id, that of the higher mod comes first.
    const {settings} = this.model.world
    const rank = (text: OwnText): number => (settings.mods ? rankOf(settings, modOfText(text)) : 0)
    for (const text of this.all.toSorted((left, right) => (left.id ?? 0) - (right.id ?? 0) || rank(right) - rank(left)))
      this.place(text)
    this.listOwnDlls()
    this.handIdsToFiles()
  }

  private giveIds(): void {
    const {all, lock, texts, report} = this
    const {id_ranges: ranges = {}, member} = this.model.world.settings.options as {id_ranges?: Ranges; member?: string}
    const pinned = new Map(
      all.flatMap(({key, id}) => (key !== undefined && id !== undefined ? [[key.toLowerCase(), id]] : [])),
    )
    const unpinned = all.filter(({key, id}) => id === undefined && !pinned.has(key?.toLowerCase() ?? ''))
    const keys = new Map(unpinned.map((text) => [text.key?.toLowerCase() ?? '', text]))
    if (keys.size > 0) {
      const slot = (this.ownSlot = settleSlot(texts.slots, ownDllName(this.modName, 0), lock, report))
      if (member !== undefined && !Object.hasOwn(ranges, member)) {
        report(undefined, `The member ${quote(member)} has no range in \`id_ranges\`.`, {
          effect: '',
          fix: didYouMean(member, Object.keys(ranges)),
        })
      }
      const given = new Set(all.map(({id}) => id))
      const isTaken = (id: number): boolean =>
        given.has(id) ||
        this.required.reserved.has(Math.floor(id / idsPerDll)) ||
        texts.inDll('name', id) ||
        texts.inDll('infocard', id)
      const [left] = assignIds(
        [...keys.values()].map(({key}) => key ?? ''),
        lock,
        {slot, ranges, member, isTaken},
      )
      if (left !== undefined) {
        report(keys.get(left.toLowerCase()), `The range of ${member} has no id left for this text.`, {
          effect: '',
          fix: 'Widen it in mod.yaml.',
        })
      }
    }
    for (const {key, id} of lock.all()) if (keys.has(key.toLowerCase())) texts.ids.set(key.toLowerCase(), id)
    for (const [key, id] of pinned) texts.ids.set(key, id)
  }

  /** The DLL of a slot: a listed one, or one of the mod's own, which follow the listed ones without a gap. */
  private pathOf(slot: number): string | undefined {
    const {slots} = this.texts
    const own = this.ownSlot ?? (slots ? slotFor(slots, ownDllName(this.modName, 0)) : retailSlots)
    const isOwn = slot >= own && slot < own + mostOwnDlls
    return slots?.[slot]?.path ?? (isOwn ? `EXE/${ownDllName(this.modName, slot - own)}` : undefined)
  }

  private place(text: OwnText): void {
    const {texts, report, model} = this
    const id = text.id ?? texts.ids.get(text.key?.toLowerCase() ?? '')
    if (id === undefined) return
    const rival = this.own[text.table].get(id)
    if (rival && modOfText(rival) !== modOfText(text)) return this.checkRivals(id, rival, text)
    if (rival) {
      const sameKey = text.key !== undefined && rival.key?.toLowerCase() === text.key.toLowerCase()
      const what = sameKey ? `the key ${quote(text.key ?? '')}` : `id ${id}`
      const fix = sameKey
        ? 'Give one a name in a *.text.yaml, and use it with `!text`.'
        : 'Give one of them another id.'
      if (rival.value !== text.value)
        report(text, `Another text has ${what} too, at ${rival.file.describe(rival.place)}.`, {fix})
      return
    }
    this.own[text.table].set(id, text)
    texts.own[text.table].add(id)
    const slot = Math.floor(id / idsPerDll)
    const path = this.pathOf(slot)
    if (model.world.settings.mods) this.checkAgainstDll(id, text, texts.dllOf(id))
    if (
      path === undefined ||
      (text.id !== undefined && slot > (texts.slots?.length ?? Infinity) && !texts.written.has(slot - 1))
    ) {
      const why = texts.slots ? 'freelancer.ini lists no DLL there' : 'without a base there is no DLL to put it in'
      const quiet = model.world.base === 'missing' || (!texts.slots && model.world.view.get(startupFile))
      if (!quiet)
        report(text, `Id ${id} is in slot ${slot}, and ${why}.`, {
          effect: '',
          fix: 'Check the id, or give the text a key in its place.',
        })
    } else if (!/^EXE\/[^/]+\.dll$/i.test(path) && !model.world.file(path)) {
      report(text, `Id ${id} belongs in ${quote(path)}, which is not a DLL in EXE/.`, {effect: ''})
    } else if (model.world.file(path)?.facts.unreadable && !model.world.file(path)?.unit.own) {
      if (!texts.written.has(slot))
        report(text, `Id ${id} belongs in the base's ${path}, which is damaged.`, {effect: ''})
    } else this.amender.dll(path).push([text.table, id % idsPerDll, text.value, text.framing])
    texts.written.add(slot)
  }

  private checkRivals(id: number, used: Span & {value: string}, lost: OwnText): void {
    const [winner, loser] = [used.file.sourceAt(used.place).mod, modOfText(lost)]
    if (used.value === lost.value || outranks(this.model.world.settings, winner, loser)) return
    this.report(
      used,
      `${quote(winner ?? '')} and ${quote(loser ?? '')} give the text ${lost.key === undefined ? id : quote(lost.key)} different words.`,
      {
        effect: '',
        fix: settleHint(winner, loser, 'give it your own words in a *.text.yaml'),
        related: [{file: lost.file, place: lost.place, text: `This is in ${quote(loser ?? '')}.`}],
      },
    )
  }

  /** A mod that has a whole DLL of the base's has changed some of its texts, and another may have changed the same. */
  private checkAgainstDll(id: number, text: OwnText, dll: ScannedFile | undefined): void {
    const {world} = this.model
    const [mod, source] = [modOfText(text), dll?.unit.own ? (patchOf(dll.unit) ?? dll.unit.source) : undefined]
    if (!dll || !source || mod === undefined || source.mod === mod || outranks(world.settings, mod, source.mod)) return
    const [theirs, original] = [dll, world.before?.file(dll.unit.path)].map(
      (file) => file && textsByNumber(file).get(`${text.table}${id % idsPerDll}`),
    )
    if (theirs !== undefined && theirs !== original && source.mod !== undefined)
      this.checkRivals(id, {...startOfFile(dll), value: theirs}, text)
  }

  /** The id that a use of a key stands for. */
  private idOfKey(key: string): number | undefined {
    const {settings} = this.model.world
    const [mod, name] = splitKey(settings, key)
    if (mod !== undefined && /^\d+$/.test(name)) return this.required.idFor(mod, Number(name))
    const [meant = '', rival] = keysMeantBy(settings, key, (each) => this.texts.ids.has(each))
    return rival === undefined ? this.texts.ids.get(meant) : undefined
  }

  private listOwnDlls(): void {
    const {slots, written} = this.texts
    if (!slots) return
    const added = slots.flatMap(({path, isAdded}) => (isAdded ? path : []))
    for (let slot = slots.length; slot <= Math.max(...written); slot++) added.push(...[this.pathOf(slot) ?? []].flat())
    for (const path of added) {
      this.amender.dll(path)
      ;(this.amender.ini(startupFile).dlls ??= []).push(path.slice('EXE/'.length))
    }
  }

  private handIdsToFiles(): void {
    const keys = once(() => new Set(this.all.flatMap((text) => text.key ?? [])))
    const {texts, report} = this
    for (const file of this.model.world.ownFilesWith('waitsForLink')) {
      if (!file.unit.emitted) continue
      const [defined = [], textReferences = []] = [dataIn(file, 'texts'), dataIn(file, 'textReferences')]
      const ids = new Map<string, number>()
      for (const {key = '', place} of [...defined, ...textReferences]) {
        const id = this.idOfKey(key.toLowerCase())
        const meant =
          id === undefined
            ? keysMeantBy(this.model.world.settings, key.toLowerCase(), (each) => texts.ids.has(each))
            : []
        if (id !== undefined) [ids, texts.ids].forEach((each) => each.set(key.toLowerCase(), id))
        else if (meant.length > 1)
          report({file, place}, `Several mods have a text ${quote(key)}.`, {
            effect: '',
            fix: `Write ${listed(meant.map(quote), 'or')}.`,
          })
        else if (!texts.incomplete && !keys().has(key)) {
          const suggest = (): string | undefined => didYouMean(key, keys())
          report({file, place}, `No text has the key ${quote(key)}.`, {
            effect: '',
            fix: 'Define it in a *.text.yaml.',
            suggest,
          })
        }
      }
      this.amender.ini(file.unit.path).ids = Object.fromEntries(ids)
    }
  }
}

export function placeTexts(model: Model, lock: Lock, amender: Amender, report: Report): PlacedTexts {
  const placer = new TextPlacer(model, lock, amender, report)
  placer.run()
  return placer
}
