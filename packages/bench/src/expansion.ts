import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {median, mod, saveToOutput, timing, type Sample} from './measure.ts'
import {ms, row, startTime} from './report.ts'

const stations = ['Li03_04_Base', 'Li03_02_Base', 'Br01_02_Base', 'Ku01_02_Base', 'Li03_01_Base']
const range = (count: number): number[] => Array.from({length: count}, (_, index) => index)

/** A system with its gate, 10 bases and 50 guns that they sell. */
function systemOf(index: number): string {
  const [name, previous] = [`Xp${index}`, index > 0 ? `Xp${index - 1}` : 'Li03']
  const things = [
    {
      System: {
        nickname: name,
        like: 'Li03',
        name: `System ${index}`,
        pos: [(index % 15) + 0.5, Math.floor(index / 15) + 0.5],
      },
    },
    {
      Jump: {
        kind: 'gate',
        owner: 'li_p_grp',
        ends: [
          {system: previous, pos: [70000, 0, 40000]},
          {system: name, pos: [0, 0, 40000]},
        ],
      },
    },
    ...range(10).map((each) => ({
      Base: {
        nickname: `${name}_${each}`,
        like: stations[each % stations.length],
        system: name,
        pos: [each * 15000 - 70000, 0, -30000],
        name: `Base ${index}-${each}`,
        card: 'A base.',
        owner: 'li_p_grp',
      },
    })),
    ...range(50).map((each) => ({
      Equipment: {
        nickname: `${name}_gun${each}`,
        like: 'li_gun01_mark01',
        name: `Gun ${index}-${each}`,
        price: 900,
        set: {hull_damage: `$(hull_damage + ${each})`},
        sold_at: `${name}_${each % 10}`,
      },
    })),
  ]
  return things.map((thing) => `- ${JSON.stringify(thing)}\n`).join('')
}

function firstBuild(retail: string, root: string, systems: number, runs: number): Sample {
  rmSync(root, {recursive: true, force: true})
  mkdirSync(path.join(root, 'src'), {recursive: true})
  writeFileSync(
    path.join(root, 'mod.yaml'),
    `name: expansion\ngame: freelancer\nroutes: auto\nbase: ${JSON.stringify(retail)}\n`,
  )
  for (const index of range(systems)) writeFileSync(path.join(root, `src/xp${index}.things.yaml`), systemOf(index))
  return median(runs, () => {
    for (const name of ['dist', '.mod']) rmSync(path.join(root, name), {recursive: true, force: true})
    return mod('-C', root, 'build', '--timings')
  })
}

/** A mod that is all declarations, and one of ten times its size. */
export async function expansion(retail: string, root: string): Promise<void> {
  const first = firstBuild(retail, root, 10, 3)
  row(
    '10 systems, 100 bases and 500 guns as things, first build',
    ms(first.milliseconds),
    first.milliseconds / startTime(),
    '× start',
    30,
  )
  const source = path.join(root, 'src/xp0.things.yaml')
  const edit = (round: number): void =>
    writeFileSync(source, readFileSync(source, 'utf8').replace(/"price":\d+/, `"price":${100 + round}`))
  const watched = await saveToOutput(['-C', root, 'watch'], edit)
  row('the same, one gun edited, `watch`', ms(watched), watched / startTime(), '× start', 3)
  const large = firstBuild(retail, root, 100, 1)
  row('ten times that, first build', ms(large.milliseconds), large.milliseconds / first.milliseconds, '× the time', 10)
  const memory = timing(large, 'peak memory')
  row('the same, peak memory', `${memory} MB`, memory / timing(first, 'peak memory'), '× memory', 10)
}
