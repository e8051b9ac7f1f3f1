import type {ScannedFile, World} from '@modwright/core/internal'
import {dataIn, effectCrc, nameCrc} from '@modwright/freelancer-model/internal'
import {pushTo} from '@modwright/source/internal'

export interface InModel {
  what: 'material' | 'effect' | 'part' | 'hardpoint'
  name: string
  file: ScannedFile
}

const modelsOf = (world: World): ScannedFile[] => [...world.files.values()].filter(({format}) => format.name === 'utf')

/** By CRC. It opens every model that the game loads. */
export function namesInModels(world: World): Map<number, InModel[]> {
  const byCrc = new Map<number, InModel[]>()
  for (const file of modelsOf(world)) {
    const add = (what: InModel['what'], names: string[] = [], crcOf = nameCrc): void =>
      names.forEach((name) => pushTo(byCrc, crcOf(name), {what, name, file}))
    const contents = dataIn(file, 'model')
    add(
      'material',
      dataIn(file, 'surfaces')?.materials.map(({name}) => name),
    )
    add('effect', contents?.effects, effectCrc)
    add('part', contents?.parts)
    add('hardpoint', contents?.hardpoints)
  }
  return byCrc
}

export function modelsDrawnWith(world: World, material: number): ScannedFile[] {
  return modelsOf(world).filter((file) => dataIn(file, 'surfaces')?.usedMaterials.includes(material))
}
