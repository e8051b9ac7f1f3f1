import {
  COLLECTION_STYLE,
  EVENT_ID,
  SCALAR_STYLE,
  YAMLException,
  getScalarValue,
  parseEvents,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml'
import type {VFile} from 'vfile'
import {attempt, quote, report, Unreadable, type Diagnostic} from '../diagnostics/diagnostic.ts'
import {limits} from '../limits.ts'
import {decodeFile} from '../text/decode.ts'
import {locator} from '../text/locator.ts'
import {placeAt, type Place} from '../text/place.ts'
import {cutAtComma, cutAtHash} from './cut-texts.ts'
import {explainSyntaxError} from './syntax-error.ts'
import type {YamlMap, YamlNode, YamlPair, YamlScalar} from './tree.ts'

export interface YamlOptions {
  keysMayRepeat?: boolean
  /** Its values are texts, also with no tag. */
  isAllText?: boolean
}

class Composer {
  private next = 1
  private nodes = 0
  private aliased = 0
  private lastPlace: Place
  private readonly anchors = new Map<string, {node: YamlNode; size: number}>()
  private readonly locate: (offset: number) => Place

  constructor(
    private readonly text: string,
    private readonly events: Event[],
    private readonly file: VFile,
    private readonly options: YamlOptions,
  ) {
    const source = file.data.sourceIndex ?? 0
    this.locate = locator(text, source)
    this.lastPlace = placeAt(1, 1, source)
  }

  document(): YamlNode {
    if (this.events.length === 0) return {kind: 'scalar', text: '', quoted: false, place: this.lastPlace}
    const root = this.node()
    this.next += 2
    if (this.next >= this.events.length) return root
    throw new Unreadable(this.node().place, 'A second YAML document starts here.', 'Remove the `---` above it.')
  }

  private node(): YamlNode {
    const event = this.events[this.next++]
    if (event?.type === EVENT_ID.ALIAS) return this.alias(event.anchorStart, event.anchorEnd)
    if (!event || !('tagStart' in event)) throw new Unreadable(this.lastPlace, 'A value is missing here.')
    const before = this.nodes++
    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event) : this.collection(event)
    if (event.tagStart >= 0) node.tag = this.text.slice(event.tagStart + 1, event.tagEnd)
    if (
      event.type === EVENT_ID.SCALAR &&
      this.text.startsWith(' #', event.valueEnd) &&
      node.kind === 'scalar' &&
      !node.quoted
    ) {
      const rest = /.*/.exec(this.text.slice(event.valueEnd, event.valueEnd + 200))?.[0] ?? ''
      this.warn(cutAtHash(node, rest, !!this.options.isAllText))
    }
    if (event.anchorStart >= 0) {
      this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), {node, size: this.nodes - before})
    }
    return node
  }

  private alias(start: number, end: number): YamlNode {
    const name = this.text.slice(start, end)
    const anchor = this.anchors.get(name)
    const place = this.locate(start - 1)
    if (!anchor) {
      const fix = 'Define it first, or put a text that starts with * between quotes.'
      throw new Unreadable(place, `No anchor ${quote(`&${name}`)} stands above this alias.`, fix)
    }
    this.nodes += anchor.size
    this.aliased += anchor.size
    if (this.aliased > limits.aliasedNodes) {
      throw new Unreadable(place, `Aliases may add at most ${limits.aliasedNodes} values to a file.`)
    }
    return anchor.node
  }

  private scalar(event: ScalarEvent): YamlScalar {
    const quoted = event.style !== SCALAR_STYLE.PLAIN
    const start = event.tagStart >= 0 ? event.tagStart : event.valueStart
    if (start >= 0) this.lastPlace = this.locate(start)
    const text = event.valueStart < 0 ? '' : getScalarValue(this.text, event)
    return {kind: 'scalar', text, quoted, place: this.lastPlace, tag: undefined}
  }

  private collection(event: SequenceEvent | MappingEvent): YamlNode {
    const place = (this.lastPlace = this.locate(event.start))
    const items: YamlNode[] = []
    const isMap = event.type === EVENT_ID.MAPPING
    let isCut = false
    while (this.events[this.next]?.type !== EVENT_ID.POP) {
      const [at, value] = [this.next, items.at(-1)]
      const item = this.node()
      const followsValue = items.push(item) % 2 === 1 || !isMap
      if (event.style !== COLLECTION_STYLE.FLOW || !value || !followsValue || isCut) continue
      const cut = isMap && this.hasColon(at) ? undefined : cutAtComma(value, item, isMap, !!this.options.isAllText)
      isCut = this.warn(cut)
    }
    this.next++
    if (isMap) return this.map(items, place)
    return {kind: 'list', flow: event.style === COLLECTION_STYLE.FLOW, items, place}
  }

  private hasColon(keyAt: number): boolean {
    const key = this.events[keyAt]
    return key?.type !== EVENT_ID.SCALAR || /^\s*:/.test(this.text.slice(key.valueEnd, key.valueEnd + 80))
  }

  /** Gives whether there was anything to say. An error ends the reading. */
  private warn(diagnostic: Diagnostic | undefined): boolean {
    if (diagnostic?.severity === 'error') throw new Unreadable(diagnostic.place, diagnostic.text, diagnostic.fix)
    if (diagnostic) report(this.file, diagnostic)
    return !!diagnostic
  }

  private map(items: YamlNode[], place: Place): YamlMap {
    const pairs: YamlPair[] = []
    const keys = new Set<string>()
    for (let index = 0; index < items.length; index += 2) {
      const key = items[index] as YamlNode
      if (key.kind !== 'scalar') throw new Unreadable(key.place, 'A key must be plain text.')
      if (keys.has(key.text) && !this.options.keysMayRepeat) {
        const fix = 'To repeat a key, give it once and list its values below it, each after a `-`.'
        throw new Unreadable(key.place, `${quote(key.text)} is given twice.`, fix)
      }
      keys.add(key.text)
      pairs.push({key, value: items[index + 1] as YamlNode})
    }
    return {kind: 'map', pairs: keys.has('<<') ? merged(pairs) : pairs, place}
  }
}

/** Applies `<<`. A key that overrides a merged one takes its place, because order carries meaning. */
function merged(pairs: YamlPair[]): YamlPair[] {
  const own = new Map(pairs.map((pair) => [pair.key.text, pair]))
  const result = new Map<string, YamlPair>()
  for (const pair of pairs) {
    const isMerge = pair.key.text === '<<' && !pair.key.quoted
    const maps = pair.value.kind === 'list' ? pair.value.items : [pair.value]
    const inherited = (map: YamlNode): YamlPair[] => {
      if (map.kind !== 'map') throw new Unreadable(pair.key.place, '`<<` takes a map, or a list of maps.')
      return map.pairs
    }
    for (const each of isMerge ? maps.flatMap(inherited) : [pair]) {
      if (!result.has(each.key.text)) result.set(each.key.text, own.get(each.key.text) ?? each)
    }
  }
  return [...result.values()]
}

/** Indentation pasted from a web page is made of no-break spaces, which YAML would take as part of the key. */
function withPlainSpaces(text: string): string {
  if (!text.includes('\xa0')) return text
  return text.replace(/^[ \xa0-]+|(?<=:)[ \xa0]+|[ \xa0]+$/gm, (spaces) => spaces.replaceAll('\xa0', ' '))
}

/** Reads YAML with a place on every node. Bad YAML gives a message on the file, and no tree. */
export function parseYaml(file: VFile, options: YamlOptions = {}): YamlNode | undefined {
  const source = file.data.sourceIndex ?? 0
  const text = withPlainSpaces(decodeFile(file).text).replace(/\x1a$/, '')
  return attempt(file, 'yaml-syntax', () => {
    if (text.length > limits.yamlCharacters) {
      throw new Unreadable(placeAt(1, 1, source), 'A YAML file may hold at most 16 MB.', 'Split it.')
    }
    try {
      return new Composer(text, parseEvents(text, {maxDepth: limits.nesting}), file, options).document()
    } catch (error) {
      throw error instanceof YAMLException ? explainSyntaxError(error, text, source) : error
    }
  })
}
