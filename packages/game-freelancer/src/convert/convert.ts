import path from 'node:path'
import {Fault} from '@modwright/core'
import {findIgnoringCase, writeAtomically} from '@modwright/core/internal'
import {dllPathsIn, guessKind, readAsFor, readersIn, schemaFor} from '@modwright/freelancer-model/internal'
import {biniParse, biniStringify} from '@modwright/plugin-bini'
import {pinTypes} from '@modwright/plugin-bini/internal'
import * as dll from '@modwright/plugin-dll'
import {compileCards, idsPerDll, isText} from '@modwright/plugin-dll/internal'
import {iniParse, iniStringify, iniYamlParse, iniYamlStringify, type IniRoot} from '@modwright/plugin-ini'
import {thnParse, thnStringify, thnYamlParse, thnYamlStringify, type ThnRoot} from '@modwright/plugin-thn'
import {asBuffer, LooseFiles, quote, report, warnOfEncoding, type Converter} from '@modwright/source/internal'
import {unified, type Pluggable} from 'unified'
import type {VFile} from 'vfile'
import {computeTags} from '../formats/computed-tags.ts'
import {completeForBini} from '../formats/short-entries.ts'
import {convertAsset, isUtf} from './convert-asset.ts'
import {formFor, formsOf, identify, unmasked, type Family, type Form} from './identify.ts'
import {Reader, readIni} from './reader.ts'

function pluginsFor(family: Family, form: Form, tree?: IniRoot): [parser: Pluggable, compiler: Pluggable] {
  const kind = form === 'bini' && tree && guessKind(tree, schemaFor({}))
  const all: Record<string, [Pluggable, Pluggable]> = {
    'ini text': [iniParse, iniStringify],
    'ini bini': [biniParse, [biniStringify, {readAs: readAsFor(schemaFor({}), kind ? [kind] : [])}]],
    'ini yaml': [iniYamlParse, iniYamlStringify],
    'scene text': [thnParse, thnStringify],
    'scene bytecode': [thnParse, [thnStringify, {form: 'bytecode'}]],
    'scene yaml': [thnYamlParse, thnYamlStringify],
    'texts dll': [dll.dllParse, dll.dllStringify],
    'texts frc': [dll.frcParse, dll.frcStringify],
    'texts flie': [dll.flieParse, dll.flieStringify],
    'texts yaml': [dll.textYamlParse, dll.textYamlStringify],
  }
  const plugins = all[`${family} ${form}`]
  if (!plugins) throw new Fault(`This file can become ${formsOf[family].join(', ')}, but not ${form}.`)
  return plugins
}

/** A DLL's slot, by the freelancer.ini that lies beside it. */
function listedSlot(file: string): number {
  const startup = findIgnoringCase(path.join(path.dirname(file), 'freelancer.ini'))
  const paths = dllPathsIn(
    startup === undefined ? undefined : readIni(new Reader(undefined).open({path: startup, file: startup})),
  )
  return Math.max(
    0,
    paths.findIndex((each) => each.toLowerCase() === `exe/${path.basename(file).toLowerCase()}`),
  )
}

function prepareIni(root: IniRoot, file: VFile, to: Form): void {
  const schema = schemaFor({})
  if (to === 'yaml') return pinTypes(root, readersIn(schema))
  computeTags(root, file.data.codePage, (diagnostic) => report(file, diagnostic))
  const kind = to === 'bini' ? guessKind(root, schema) : undefined
  const short = kind === undefined ? undefined : completeForBini(root, schema.of([kind]))
  if (short) {
    const text = `${quote(short.key)} lacks a value, and for that the game opens an error dialog when it reads BINI.`
    report(file, {
      rule: 'unwritable-value',
      place: short.place ?? 0,
      text,
      fix: 'Give it all its values, or keep the file as text.',
    })
  }
}

async function prepareTexts(
  root: dll.TextRoot,
  file: VFile,
  from: Form,
  to: Form,
  slot: number | undefined,
): Promise<void> {
  const texts = root.children.filter(isText)
  const slotOf = ({id = 0}: dll.TextNode): number => Math.floor(id / idsPerDll)
  const first = from === 'dll' ? (slot ?? listedSlot(file.data.file ?? '')) * idsPerDll : 0
  if (to !== 'yaml') await compileCards(texts, file, (name, place) => file.data.openPart?.(name, place))
  for (const text of texts) if (text.id !== undefined) text.id += first
  const slots = [...new Set(texts.map(slotOf))]
  if (to === 'dll' && slot === undefined && slots.length > 1) {
    throw new Fault(
      `These texts belong in ${slots.length} DLLs, those of slots ${slots.sort((left, right) => left - right).join(', ')}. Pick one with --slot.`,
    )
  }
  if (slot !== undefined) root.children = root.children.filter((node) => !isText(node) || slotOf(node) === slot)
}

export const convert: Converter = async (input, output, options) => {
  const files = new LooseFiles(options.codePage)
  const file = files.open(input)
  if (isUtf(file)) return {form: await convertAsset(file, input, output, options.to), messages: files.messages}
  file.value = unmasked(asBuffer(file.value))
  const identity = identify(file)
  if (!identity) throw new Fault(`${input} is no INI file, scene, model or file of texts.`)
  const [family, from] = identity
  const form = (options.to as Form | undefined) ?? formFor(output, identity)
  const tree = unified()
    .use([pluginsFor(family, from)[0]])
    .parse(file)
  const writer = unified().use([pluginsFor(family, form, family === 'ini' ? (tree as IniRoot) : undefined)[1]])
  if (family === 'texts' || form === 'yaml') warnOfEncoding(file)
  const {program} = tree as ThnRoot
  if (program && form !== from)
    report(file, {
      rule: 'unwritable-value',
      place: program.place,
      text: 'This scene is a program, so it can only keep its form.',
    })
  if (family === 'ini') prepareIni(tree as IniRoot, file, form)
  if (family === 'texts') await prepareTexts(tree as dll.TextRoot, file, from, form, options.slot)
  const bytes = files.hasErrors ? '' : (writer.stringify(tree, file) as Uint8Array | string)
  if (!files.hasErrors) writeAtomically(output, bytes)
  return {messages: files.messages, form}
}
