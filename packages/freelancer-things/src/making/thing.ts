import type {PluginExpander, PluginKeys, PluginPlace, PluginTagged, PluginThing, PluginValue} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'
import {quote, sameWord, type Context} from '../context.ts'

/** The keys and indexes that lead to a value of a declaration. */
export type Keys = (string | number)[]
export type Amounts = Record<string, number | null>
export type Lines = Record<string, PluginValue | PluginValue[] | PluginValue[][] | {[key: string]: Lines[string]}>

/** What most kinds have. */
export interface Common {
  nickname: string
  like: string
  name?: PluginTagged
  card?: PluginTagged
  set?: Lines
}

/** Why a thing cannot be made. Only its own run reports that, and not those of the things that name it. */
class Refusal extends Error {
  constructor(
    readonly id: string | undefined,
    readonly at: PluginPlace,
    text: string,
    readonly fix?: string,
  ) {
    super(text)
  }
}

const longestChain = 100

/** One declaration, with what it has taken over from those that it is `like`. */
export class Thing<Values = Partial<Common>> {
  readonly kind: string
  readonly values: Values
  readonly world: World
  readonly id: string

  constructor(
    readonly context: Context,
    private readonly declared: PluginThing<unknown>,
    private readonly model?: {thing: Thing<Values>; keys: string[]},
  ) {
    const own = declared.values as Values & Partial<Common>
    const taken = Object.entries(model?.thing.values ?? {}).filter(([key]) => this.giverOf(key) !== this)
    this.kind = declared.kind
    this.values = {...own, ...Object.fromEntries(taken)}
    this.world = context.world
    this.id = `${declared.kind} ${declared.at().place} ${own.nickname}`
  }

  /** Those that it is like, the furthest first, and then itself. */
  get lineage(): Thing<Values>[] {
    return [...(this.model?.thing.lineage ?? []), this]
  }

  at(...keys: Keys): PluginPlace {
    return this.giverOf(String(keys[0])).declared.at(...keys)
  }

  refuse(keys: Keys, text: string, fix?: string): never {
    throw new Refusal(keys[0] === 'like' ? this.giverOf('like').id : this.id, this.at(...keys), text, fix)
  }

  /** Refuses a chain of things that comes back to this one, or that is too long. */
  refuseCircle(chain: string[], nickname: string, keys: Keys, link: string, fix: string): void {
    const start = chain.findIndex((each) => sameWord(each, nickname))
    const names = [...chain.slice(start), nickname].map(quote)
    if (start >= 0) this.refuse(keys, `This goes in a circle: ${names.join(`, which ${link} `)}.`, fix)
    if (chain.length > longestChain)
      throw new Refusal(undefined, this.at(...keys), `More than ${longestChain} things lead to this one in a row.`, fix)
  }

  private giverOf(key: string): Thing<Values> {
    const {model, declared} = this
    const isTaken = key === 'like' || (model?.keys.includes(key) && !Object.hasOwn(declared.values as object, key))
    return model && isTaken ? model.thing.giverOf(key) : this
  }
}

export interface Kind<Values> {
  kind: string
  about: string
  keys: PluginKeys
  required: string[]
  /** The keys that it takes over from a thing of the mod that it is `like`. `set` is always. */
  inherits?: (keyof Values & string)[]
  /** The nickname of the declaration that a name stands for. */
  nicknameIn?(name: string): string
}

function declarationsNamed<Values>({things}: Context, kind: Kind<Values>, name: string): PluginThing[] {
  const found = things(kind.kind, 'nickname', name)
  return found.length > 0 || !kind.nicknameIn ? found : things(kind.kind, 'nickname', kind.nicknameIn(name))
}

function resolved<Values>(
  context: Context,
  kind: Kind<Values>,
  declared: PluginThing,
  heirs: string[] = [],
): Thing<Values> {
  const thing = new Thing<Values>(context, declared)
  const {like, nickname = ''} = declared.values as Partial<Common>
  thing.refuseCircle(heirs, nickname, ['like'], 'is like', "Let one of them be like a thing of the game's.")
  const [model] = kind.inherits && like !== undefined ? declarationsNamed(context, kind, like) : []
  return model && kind.inherits
    ? new Thing(context, declared, {thing: resolved(context, kind, model, [...heirs, nickname]), keys: kind.inherits})
    : thing
}

export function thingNamed<Values>(context: Context, kind: Kind<Values>, name: string): Thing<Values> | undefined {
  const [declared] = declarationsNamed(context, kind, name)
  return declared && resolved(context, kind, declared)
}

/** Gives what `work` gives for each thing of a kind, and passes over those that are refused. */
export function fromEach<Values, Result>(
  context: Context,
  kind: Kind<Values>,
  work: (thing: Thing<Values>) => Result | Result[],
  ...having: [key: string, word: string] | []
): Result[] {
  return context.things(kind.kind, ...having).flatMap((declared) => {
    try {
      return work(resolved(context, kind, declared))
    } catch (error) {
      if (error instanceof Refusal) return []
      throw error
    }
  })
}

export function checkNickname(thing: Thing<unknown>, keys: Keys, nickname: string): void {
  // It becomes the name of a file too.
  if (!/^\w[\w-]*$/.test(nickname))
    thing.refuse(
      keys,
      `${quote(nickname)} cannot be a nickname.`,
      'Use the letters a to z, digits, `_` and `-`. What players read is its `name`.',
    )
}

function checkOwnNickname(thing: Thing): void {
  const {nickname} = thing.values
  if (nickname === undefined) return
  checkNickname(thing, ['nickname'], nickname)
  const namesakes = thing.context.things(thing.kind, 'nickname', nickname)
  if (namesakes.length > 1)
    thing.refuse(
      ['nickname'],
      `${namesakes.length} things are named ${quote(nickname)}.`,
      'Give each its own nickname.',
    )
  if (sameWord(nickname, thing.values.like)) thing.refuse(['like'], 'A thing cannot be like itself.')
}

export function expander<Values>(kind: Kind<Values>, make: (thing: Thing<Values>) => void): PluginExpander<World> {
  const {kind: name, about, keys, required} = kind
  function run(context: Context, declared: PluginThing): void {
    const plain = new Thing(context, declared)
    try {
      if (!context.world.hasFile('EXE/freelancer.ini'))
        plain.refuse(
          [],
          `A ${name} is made from the game's own files, and there are none.`,
          'Name your game folder with `base:` in mod.local.yaml, or with --base.',
        )
      checkOwnNickname(plain)
      make(resolved(context, kind, declared))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      if ((error.id ?? plain.id) === plain.id) context.report(error.at, error.message, {fix: error.fix})
    }
  }
  return {kind: name, about, keys, required, run}
}
