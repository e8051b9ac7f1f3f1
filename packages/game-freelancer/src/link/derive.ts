import type {Span} from '@modwright/core/internal'
import {
  alsoReads,
  effectCrc,
  guessedKind,
  likeReads,
  objectsOfBases,
  placeReads,
  textMark,
  touchedIn,
  type Derived,
  type Model,
  type Report,
  type SectionRecord,
} from '@modwright/freelancer-model/internal'
import {quote} from '@modwright/source/internal'
import type {Addition, IniAmendment} from '../formats/ini-amendment.ts'
import type {Amender} from './amendments.ts'
import {jumpReads, routeChanges} from './jumps.ts'

export const deriveReads = alsoReads(placeReads, jumpReads, likeReads, {
  universe: {base: 'strid_name'},
  system: {object: 'ids_name ids_info ids_info_docked'},
  mbases: {gf_npc: 'know reveals'},
  effects: {viseffect: 'nickname alchemy effect_crc'},
})

class Deriver {
  readonly derived: Derived = {
    pairedInfocards: new Set(),
    revealingTexts: new Set(),
    namedBases: new Set(),
    likenesses: new Map(),
    unwritten: [],
  }

  constructor(
    private readonly model: Model,
    private readonly amender: Amender,
    private readonly report: Report,
  ) {
    this.pairInfocards()
    this.mapKnowledge()
    this.nameBases()
    this.workOutCrcs()
    this.likenFactions()
    if (model.world.settings.options.routes === 'auto')
      for (const [path, changes] of routeChanges(model)) amender.ini(path).routes = changes
  }

  private likenFactions(): void {
    for (const group of this.ownSections('groups', 'group', 'like')) {
      const [faction, like] = [group.get('nickname'), group.get('like')]
      if (!faction || !like) continue
      if (like.key === faction.key) this.report(like, 'A faction cannot be like itself.', {severity: 'error'})
      this.derived.likenesses.set(faction.key, like.key)
      for (const path of ['DATA/MISSIONS/faction_prop.ini', 'DATA/MISSIONS/empathy.ini']) {
        const amendment =
          this.model.world.view.get(path) || !this.model.certainty.seesWholeGame
            ? this.amendable(path, like)
            : undefined
        if (amendment) (amendment.likenesses ??= []).push([faction.text, like.text])
      }
    }
  }

  private ownSections(kind: string, name: string, key: string): SectionRecord[] {
    const files = this.model.world
      .ownFilesWith('data:derives')
      .filter(({kinds}) => kinds.includes(kind) || kinds.includes(guessedKind))
    return files.flatMap((file) => touchedIn(file, name).filter((section) => section.has(key)))
  }

  private add(path: string, cause: Span, addition: Addition): void {
    const amendment = this.amendable(path, cause)
    if (amendment) (amendment.additions ??= []).push(addition)
  }

  private amendable(path: string, cause: Span): IniAmendment | undefined {
    const {world, certainty} = this.model
    // A file of ours with only these lines would take the place of the game's whole file.
    if (world.file(path)?.facts.unreadable || (!world.view.get(path) && !certainty.seesWholeGame)) {
      this.derived.unwritten.push({path, cause})
      if (world.base !== 'missing' && !world.file(path)?.unit.own)
        this.report(cause, `This needs a line in the game's ${path}, which cannot be read.`, {
          severity: 'warning',
          fix: 'Set a base.',
        })
      return undefined
    }
    return this.amender.ini(path)
  }

  private set(section: SectionRecord, key: string, value: number): void {
    const {unit} = section.file
    ;(this.amender.ini(unit.path).settings ??= []).push({
      section: section.name,
      nickname: section.get('nickname')?.key ?? '',
      key,
      value: String(value),
    })
  }

  private pairInfocards(): void {
    const {texts} = this.model
    for (const object of this.ownSections('system', 'object', 'ids_info_docked')) {
      const docked = object.get('ids_info_docked')
      const [first, second] = [texts.idOf(object.get('ids_info')?.text), texts.idOf(docked?.text)]
      if (docked && !object.get('ids_info'))
        this.report(docked, '`ids_info_docked` follows an `ids_info`, and this object has none.')
      if (!docked || first === undefined || second === undefined) continue
      this.derived.pairedInfocards.add(first)
      this.add('DATA/INTERFACE/infocardmap.ini', docked, {
        section: 'InfocardMapTable',
        key: 'Map',
        values: [`${first}`, `${second}`],
        identity: 1,
      })
    }
  }

  private mapKnowledge(): void {
    for (const npc of this.ownSections('mbases', 'gf_npc', 'reveals')) {
      let know: string | undefined
      for (const line of npc.lines('know', 'reveals')) {
        const [target, second] = line.tokens
        if (line.key === 'know') know = second?.text ?? ''
        else if (know === undefined) this.report(line, '`reveals` belongs to a `know`, and none stands above it.')
        const id = this.model.texts.idOf(know)
        if (line.key === 'know' || id === undefined || !target) continue
        this.derived.revealingTexts.add(id)
        this.add('DATA/INTERFACE/knowledgemap.ini', line, {
          section: 'KnowledgeMapTable',
          key: 'Map',
          values: [`${id}`, target.text, second?.text ?? '1'],
          identity: 2,
        })
      }
    }
  }

  /** A base whose object has a name of the mod's takes that name, unless the mod itself gives the base another. */
  private nameBases(): void {
    if (!this.model.world.ownFilesWith('waitsForLink').some(({kinds}) => kinds.includes('system'))) return
    for (const base of this.model.sections('universe', 'base')) {
      const given = base.get('strid_name')
      if (given && base.file.owns(given.place)) continue
      const objects = objectsOfBases(this.model).get(base.get('nickname')?.key ?? '') ?? []
      const names = objects.flatMap((object) => (object.get('base') && object.get('ids_name')) || [])
      const own = names.find(({text}) => text.startsWith(textMark))
      const id = this.model.texts.idOf(own?.text)
      if (id === undefined || names.some(({text}) => text === given?.text)) continue
      this.derived.namedBases.add(base.get('nickname')?.key)
      this.set(base, 'strid_name', id)
    }
  }

  private workOutCrcs(): void {
    for (const effect of this.ownSections('effects', 'viseffect', 'alchemy')) {
      const {file, place} = effect
      const alchemy = effect.get('alchemy')
      if (effect.get('effect_crc') || !this.model.fileAt(alchemy) || !/\.ya?ml$/i.test(file.sourceAt(place).name))
        continue
      const names = this.model.contentsAt(alchemy)?.effects ?? []
      const name =
        names.find((each) => each.toLowerCase() === effect.get('nickname')?.key) ??
        (names.length === 1 ? names[0] : undefined)
      if (name !== undefined) this.set(effect, 'effect_crc', effectCrc(name) | 0)
      else {
        const problem =
          names.length > 0
            ? `This file has several effects: ${names.map(quote).join(', ')}.`
            : 'No effect can be read from this file.'
        this.report(alchemy, problem, {fix: 'Say which one is meant, with `effect_crc: !crc NAME`.'})
      }
    }
  }
}

export function derive(model: Model, amender: Amender, report: Report): Derived {
  return new Deriver(model, amender, report).derived
}
