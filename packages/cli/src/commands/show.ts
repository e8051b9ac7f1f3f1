import {changesOf, show, type SectionChange} from '@modwright/game-freelancer/atlas/internal'
import {Fault} from '@modwright/source/internal'
import {withRegistry} from '../open-atlas.ts'
import {hasProject} from '../open-project.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor, type Colors} from '../output/colors.ts'
import {printable} from '../output/table.ts'
import {plural} from '../output/text.ts'

type ShowFlags = Pick<Flags, 'base' | 'set' | 'all'> & {format: 'text' | 'json'}

const mostUses = 15

export function showThing(call: Call<ShowFlags>): Promise<number> {
  return withRegistry(call, async (registry) => {
    const things = await show(registry, call.args[0] ?? '')
    const blocks = things.map(({file, yaml, usedAt}) => {
      const uses = call.options.all ? usedAt : usedAt.slice(0, mostUses)
      const more = usedAt.length > uses.length ? [`and ${usedAt.length - uses.length} more; --all lists them`] : []
      const lines = [...uses, ...more].map((use) => `#   ${printable(use)}\n`)
      return `# ${printable(file)}\n${yaml}${lines.length > 0 ? `# Used at:\n${lines.join('')}` : ''}`
    })
    process.stdout.write(call.options.format === 'json' ? `${JSON.stringify({things})}\n` : blocks.join('\n'))
    return 0
  })
}

const byWhom = (mods: string[] | undefined): string => (mods?.length ? ` by ${mods.join(', ')}` : '')

function linesOf({section, change, keys, mods}: SectionChange, {red, green}: Colors): string[] {
  const lines = (change === 'removed' ? [] : keys).flatMap(({key, before, after, mods: authors}) =>
    (before.length === 1 && after.length === 1
      ? [`  ${printable(key)}: ${red(printable(before.join()))} -> ${green(printable(after.join()))}`]
      : [
          ...before.map((line) => red(printable(`- ${key}: ${line}`))),
          ...after.map((line) => green(printable(`+ ${key}: ${line}`))),
        ]
    ).map((line) => line + byWhom((mods?.length ?? 0) > 1 ? authors : [])),
  )
  return [
    `  ${printable(section)}${change === 'changed' ? '' : ` (${change})`}${byWhom(mods)}`,
    ...lines.map((line) => `    ${line}`),
  ]
}

export function diff(call: Call<ShowFlags>): Promise<number> {
  if (!hasProject(call)) throw new Fault('There is no mod here to compare with its game. Name one with -C.')
  return withRegistry(call, async (registry) => {
    const wanted = call.args.map((part) => part.toLowerCase().replaceAll('\\', '/'))
    const files = (await changesOf(registry)).filter(
      ({file}) => wanted.length === 0 || wanted.some((part) => file.toLowerCase().includes(part)),
    )
    const colors = colorsFor(process.stdout)
    const lines = files.flatMap(({file, change, sections, mods}) => [
      colors.bold(`${printable(file)} (${change}${byWhom(mods)})`),
      ...sections.flatMap((section) => linesOf(section, colors)),
    ])
    const text = [...lines, `The mod adds or changes ${plural(files.length, 'file')}.`].join('\n')
    process.stdout.write(`${call.options.format === 'json' ? JSON.stringify({files}) : text}\n`)
    return 0
  })
}
