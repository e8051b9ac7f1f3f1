import {randomFillSync} from 'node:crypto'
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {mod, timing, type Sample} from './measure.ts'
import {ms, row} from './report.ts'

const side = 1024

/** A TGA of noise, which no step can make light of. */
function noise(): Buffer {
  const bytes = randomFillSync(Buffer.alloc(18 + side * side * 3), 18)
  bytes.set([0, 0, 2])
  bytes.writeUInt16LE(side, 12)
  bytes.writeUInt16LE(side, 14)
  bytes[16] = 24
  return bytes
}

function firstBuild(root: string, count: number, jobs: string): Sample {
  rmSync(root, {recursive: true, force: true})
  mkdirSync(path.join(root, 'src'), {recursive: true})
  writeFileSync(path.join(root, 'mod.yaml'), 'name: textures\ngame: freelancer\n')
  for (let index = 0; index < count; index++) {
    writeFileSync(path.join(root, `src/${index}.tga`), noise())
    writeFileSync(path.join(root, `src/${index}.txm.patch.yaml`), `textures: {own${index}.tga: ./${index}.tga}\n`)
  }
  return mod('-C', root, 'build', '--timings', '--jobs', jobs)
}

/** Libraries with one large texture each. */
export function textures(root: string): void {
  const [one, two] = [firstBuild(root, 20, '1'), firstBuild(root, 20, '2')]
  row(
    '20 textures of 1024 × 1024, `--jobs 2` against `--jobs 1`',
    `${ms(two.milliseconds)}, ${ms(one.milliseconds)}`,
    one.milliseconds / two.milliseconds,
    '× faster',
    1.4,
    true,
  )
  writeFileSync(path.join(root, 'src/0.tga'), noise())
  const edited = mod('-C', root, 'build').milliseconds
  row('the same, one picture edited', ms(edited), edited / two.milliseconds, '× cold', 0.25)
  const memory = timing(firstBuild(root, 80, '2'), 'peak memory')
  row('80 of them, peak memory', `${memory} MB`, memory / timing(two, 'peak memory'), '× memory', 1.5)
}
