import {dllParse, dllStringify, frcParse, textYamlStringify, type TextNode, type TextRoot} from '@modwright/plugin-dll'
import {english, idsPerDll, isText} from '@modwright/plugin-dll/internal'
import {hasErrors} from '@modwright/source/internal'
import {unified} from 'unified'
import type {VFile} from 'vfile'

const dll = unified().use(dllParse).use(dllStringify).freeze()
const yaml = unified().use(textYamlStringify).freeze()

const labelOf = ({type, id}: TextNode): string => `${type}${id}`

function othersOf({children}: TextRoot): string {
  return JSON.stringify(
    children.flatMap((node) => (isText(node) ? [] : {...node, bytes: Buffer.from(node.bytes).toString('base64')})),
  )
}

/**
 * A DLL as its texts, with their ids pinned, and a `shell`: the DLL without them, which the build fills again.
 * Gives nothing for one that is damaged or in another language than the build writes.
 */
export function importDll(
  file: VFile,
  slot: number,
  baseFile: VFile | undefined,
): {texts?: string; shell?: Uint8Array} | undefined {
  const root = dll.parse(file)
  const base = baseFile && dll.parse(baseFile)
  const texts = root.children.filter(isText)
  if (hasErrors(file) || texts.length === 0 || texts.some(({language}) => language !== english)) return undefined

  const old = new Map(base?.children.filter(isText).map((text) => [labelOf(text), text]))
  const present = new Set(texts.map(labelOf))
  const isInBase = (text: TextNode): boolean => old.get(labelOf(text))?.value === text.value
  const isReframed = (text: TextNode): boolean =>
    isInBase(text) && JSON.stringify(old.get(labelOf(text))?.framing) !== JSON.stringify(text.framing)
  const onlyChangesBase =
    base?.image &&
    othersOf(base) === othersOf(root) &&
    [...old.keys()].every((label) => present.has(label)) &&
    !texts.some(isReframed)
  const children = texts
    .filter((text) => !onlyChangesBase || !isInBase(text))
    .map((text) => ({...text, id: slot * idsPerDll + (text.id ?? 0)}))
  const others = root.children.filter((node) => !isText(node))
  return {
    texts: children.length > 0 ? String(yaml.stringify({type: 'root', children} as TextRoot)) : undefined,
    shell: onlyChangesBase ? undefined : dll.stringify({...root, children: others} as TextRoot),
  }
}

/** The texts of a `.frc` that differ from those of the DLL that it is for. Nothing, if either is damaged. */
export function importFrc(file: VFile, slot: number, baseFile: VFile): string | undefined {
  const old = new Map(
    dll
      .parse(baseFile)
      .children.filter(isText)
      .map((text) => [labelOf(text), text.value]),
  )
  const texts = unified()
    .use(frcParse)
    .parse(file)
    .children.filter(isText)
    .map((text) => ({...text, id: (text.id ?? 0) % idsPerDll}))
  // Of two with one id, the later counts.
  const changed = [...new Map(texts.map((text) => [labelOf(text), text]))].filter(
    ([label, {value}]) => (old.get(label) ?? '') !== value,
  )
  const children = changed.map(([, text]) => ({...text, id: slot * idsPerDll + text.id}))
  return hasErrors(file) || hasErrors(baseFile)
    ? undefined
    : children.length > 0
      ? String(yaml.stringify({type: 'root', children} as TextRoot))
      : ''
}
