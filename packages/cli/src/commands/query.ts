import type {Route, RouteOptions, SpaceObject} from '@modwright/game-freelancer/atlas'
import {tabulate} from '@modwright/game-freelancer/atlas/internal'
import {clock, quote} from '@modwright/source/internal'
import {withAtlas} from '../open-atlas.ts'
import type {Call, Flags} from '../options.ts'
import {colorsFor} from '../output/colors.ts'
import {asCsv, asRecords, asTable, printable} from '../output/table.ts'
import {plural} from '../output/text.ts'

interface TableFlags extends Pick<Flags, 'base'> {
  format: 'text' | 'json' | 'csv'
}

export function query(call: Call<TableFlags & {fields?: string}>): Promise<number> {
  const [table = '', ...filters] = call.args
  // PowerShell passes a,b on as "a b".
  const fields = call.options.fields?.split(/[\s,]+/).filter(Boolean)
  return withAtlas(call, async (atlas) => {
    const found = await tabulate(atlas, table, filters, fields?.length ? fields : undefined)
    const printers = {text: asTable, json: asRecords, csv: asCsv}
    process.stdout.write(printers[call.options.format](found, colorsFor(process.stdout)))
    if (call.options.format === 'text') process.stderr.write(`${plural(found.rows.length, 'row')}.\n`)
    return 0
  })
}

function routeAsText({legs, seconds}: Route): string {
  const label = ({name, nickname, type}: SpaceObject): string => (type === 'ring' || !name ? nickname : name)
  const rows = legs.map(({by, from, to, distance, seconds}) => [
    by + (by !== 'cruise' && from.locked ? ' (locked)' : ''),
    label(to),
    to.system.name ?? to.system,
    to.sector,
    distance > 0 ? `${(distance / 1000).toFixed(1)} km` : '',
    clock(seconds),
  ])
  const table = asTable({fields: ['by', 'to', 'system', 'sector', 'distance', 'time'], rows}, colorsFor(process.stdout))
  const jumps = legs.filter(({by}) => by === 'gate' || by === 'hole').length
  const start = legs[0] ? `From ${printable(label(legs[0].from))}:\n${table}` : ''
  return `${start}${clock(seconds)} in all, with ${plural(jumps, 'jump')}.\n`
}

export function route(call: Call<TableFlags & RouteOptions>): Promise<number> {
  const [from = '', to = ''] = call.args
  const {format, avoidHoles, avoidLocked} = call.options
  return withAtlas(call, (atlas) => {
    const found = atlas.route(from, to, {avoidHoles, avoidLocked})
    if (format === 'json') process.stdout.write(`${JSON.stringify({route: found ?? null})}\n`)
    else if (found) process.stdout.write(routeAsText(found))
    if (found) return 0
    const without = avoidHoles || avoidLocked ? ' without the jumps that are to be avoided' : ''
    process.stderr.write(`There is no way from ${quote(from)} to ${quote(to)}${without}.\n`)
    return 1
  })
}
