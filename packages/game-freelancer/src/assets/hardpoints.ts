import type {UtfFolder} from '@modwright/plugin-utf'
import {
  floatLeaf,
  folderAt,
  folderNode,
  foldersIn,
  openFolder,
  putNode,
  removeNode,
} from '@modwright/plugin-utf/internal'
import {
  isBlank,
  isNumeric,
  nearest,
  pushTo,
  quote,
  sameName,
  shape,
  type Placed,
  type Shape,
} from '@modwright/source/internal'
import {fixAmong, type AssetDraft} from './draft.ts'
import {
  axesTurnedBy,
  distance,
  flipped,
  frameIn,
  matrixOf,
  mirrored,
  origin,
  radiansOf,
  seenFrom,
  sum,
  type Triple,
} from './frame.ts'
import {centreOf} from './meshes.ts'
import {hardpointsOn, partsIn, placementOf, type Hardpoint, type Part} from './parts.ts'

function numbers(count: number, example: string): Shape<number[]> {
  return (node, complain) => {
    const texts =
      node.kind === 'list'
        ? node.items.map((item) => (item.kind === 'scalar' ? item.text : ''))
        : node.kind === 'scalar'
          ? node.text.split(',')
          : []
    const fits = texts.length === count && texts.every((text) => isNumeric(text.trim()) && Math.abs(Number(text)) < 1e9)
    return fits ? texts.map(Number) : complain(node.place, `This takes ${count} numbers.`, `Write it as ${example}.`)
  }
}

const vector = (example: string): Shape<Triple> => numbers(3, example) as Shape<Triple>
const word = shape.placed(shape.text)

const swivelLimits: Shape<number[] | 'fixed'> = (node, complain) => {
  if (node.kind === 'scalar' && /^[a-z]/i.test(node.text))
    return shape.oneOf(['fixed', 'none'])(node, complain) === 'fixed' ? 'fixed' : [-360, 360]
  const [min = 0, max = 0] = numbers(2, '[-30, 30], `none` or `fixed`')(node, complain) ?? []
  if (min > max) return complain(node.place, 'The smaller angle comes first.')
  return min < -360 || max > 360 ? complain(node.place, 'A limit lies between -360 and 360 degrees.') : [min, max]
}

const editFields = shape.fields({
  like: word,
  mirror: word,
  part: word,
  pos: vector('[0, -1, -4]'),
  move: vector('[0, 0, -1]'),
  rotate: vector('[0, 180, 0], in degrees'),
  turn: vector('[0, 10, 0], in degrees'),
  limits: swivelLimits,
})

type Edit = NonNullable<ReturnType<typeof editFields>>
type Setting = Pick<Hardpoint, 'part' | 'frame' | 'swivel'>

export interface HardpointChange extends Placed<string> {
  edit: Edit | 'remove'
}

export const hardpointsShape: Shape<HardpointChange[]> = (node, complain) =>
  shape.pairs(node, complain)?.flatMap(({key, value}): HardpointChange | [] => {
    const name = shape.matching(/^[!-~]{1,63}$/, "a hardpoint's name, such as HpWeapon06")(key, complain)
    const isEmpty = isBlank(value) || (value.kind === 'map' && value.pairs.length === 0)
    if (isEmpty)
      return (
        complain(
          key.place,
          `Nothing is said of ${quote(key.text)}.`,
          'Give it keys such as `pos`, or write `remove`.',
        ) ?? []
      )
    const edit = value.kind === 'scalar' ? shape.oneOf(['remove'])(value, complain) : editFields(value, complain)
    if (typeof edit === 'object' && edit.like && edit.mirror)
      return complain(edit.mirror.place, 'A hardpoint starts from `like` or from `mirror`, and not from both.') ?? []
    return name === undefined || !edit ? [] : {value: name, place: key.place, edit}
  })

const movedTo = (part: Part, {frame, part: old, swivel}: Setting): Setting => ({
  part,
  frame: part === old ? frame : seenFrom(placementOf(part), frameIn(placementOf(old), frame)),
  swivel,
})

/** On the other side of the ship, and on the part that is there: that of one wing goes to the other. */
function mirrorOf({part, frame, swivel}: Setting, parts: Part[]): Setting {
  const wanted = flipped(centreOf(part))
  const miss = (each: Part): number => distance(centreOf(each), wanted)
  const twin = parts.reduce((best, each) => (miss(each) < miss(best) / 2 ? each : best), part)
  return {
    part: twin,
    frame: seenFrom(placementOf(twin), mirrored(frameIn(placementOf(part), frame))),
    swivel: swivel && {axis: flipped(swivel.axis), min: -swivel.max, max: -swivel.min},
  }
}

function edited({part, frame, swivel}: Setting, {pos, move, rotate, turn, limits: range}: Edit): Setting {
  const placed = {
    position: sum(pos ?? frame.position, move ?? [0, 0, 0]),
    axes: rotate ? axesTurnedBy(rotate) : frame.axes,
  }
  const [min = 0, max = 0] = Array.isArray(range) ? range.map(radiansOf) : []
  return {
    part,
    frame: turn ? frameIn(placed, {...origin, axes: axesTurnedBy(turn)}) : placed,
    swivel: range === 'fixed' ? undefined : range ? {axis: swivel?.axis ?? [0, 1, 0], min, max} : swivel,
  }
}

function takeOff({part, node}: Hardpoint): void {
  const holder = folderAt(part.folder, 'Hardpoints') as UtfFolder
  for (const kind of foldersIn(holder)) {
    removeNode(kind, node)
    if (kind.children.length === 0) removeNode(holder, kind)
  }
  if (holder.children.length === 0) removeNode(part.folder, holder)
}

function putOn(name: string, {part, frame, swivel}: Setting): void {
  const turning = swivel
    ? [floatLeaf('Axis', swivel.axis), floatLeaf('Min', [swivel.min]), floatLeaf('Max', [swivel.max])]
    : []
  const leaves = [floatLeaf('Position', frame.position), floatLeaf('Orientation', matrixOf(frame)), ...turning]
  putNode(openFolder(openFolder(part.folder, 'Hardpoints'), swivel ? 'Revolute' : 'Fixed'), folderNode(name, leaves))
}

export function changeHardpoints({root, job, mismatch, copy}: AssetDraft, changes: HardpointChange[]): void {
  const parts = partsIn(root)
  const byName = new Map<string, Hardpoint[]>()
  for (const each of parts.flatMap(hardpointsOn)) pushTo(byName, each.name.toLowerCase(), each)
  const names = (): string[] => [...byName.values()].flatMap(([first]) => first?.name ?? [])

  /** Of two with one name, the game takes the last. */
  const find = ({value, place}: Placed<string>, fix = ''): Hardpoint | undefined =>
    byName.get(value.toLowerCase())?.at(-1) ??
    mismatch(place, `This model has no hardpoint ${quote(value)}.`, `${fixAmong(value, names()) ?? ''} ${fix}`.trim())

  function settingFor(name: Placed<string>, edit: Edit): Setting | undefined {
    const [model, isNew] = [edit.like ?? edit.mirror, !byName.has(name.value.toLowerCase())]
    const blank = {part: parts[0] as Part, frame: origin, swivel: undefined}
    const start = model
      ? find(model)
      : isNew && edit.pos
        ? blank
        : find(name, 'A new one needs `like`, `mirror` or `pos`.')
    const setting = start && edit.mirror ? mirrorOf(start, parts) : start
    const part = edit.part ? parts.find((each) => sameName(each.name, edit.part?.value ?? '')) : setting?.part
    if (edit.part && !part)
      return mismatch(
        edit.part.place,
        `This model has no part ${quote(edit.part.value)}.`,
        fixAmong(
          edit.part.value,
          parts.map((each) => each.name),
        ),
      )
    if (!setting || !part) return undefined
    const [slipOf] = start === blank ? nearest(name.value.toLowerCase(), [...byName.keys()]) : []
    // A name that differs in its number alone is the next of a row.
    if (slipOf && slipOf.replace(/\d/g, '') !== name.value.toLowerCase().replace(/\d/g, ''))
      job.report({
        rule: 'unclear-meaning',
        severity: 'warning',
        place: name.place,
        text: `This adds ${quote(name.value)}, which is nearly the name of another hardpoint.`,
        fix: fixAmong(name.value, names()),
      })
    return edited(start === blank ? {...blank, part} : movedTo(part, setting), edit)
  }

  for (const {edit, ...name} of changes) {
    const key = name.value.toLowerCase()
    const setting = edit === 'remove' ? undefined : settingFor(name, edit)
    if (edit === 'remove' ? !find(name) : !setting) continue
    const old = byName.get(key) ?? []
    old.forEach(takeOff)
    byName.delete(key)
    for (const {part} of setting ? [...old, setting] : old) copy?.changedParts.add(part.folder)
    if (!setting) continue
    putOn(old[0]?.name ?? name.value, setting)
    byName.set(
      key,
      hardpointsOn(setting.part).filter((each) => sameName(each.name, key)),
    )
  }
}
