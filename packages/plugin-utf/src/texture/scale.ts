import {blankImage, type Image} from './image.ts'

/** The old pixels of a row or a column that a new one is mixed from. */
interface Mix {
  first: number
  weights: number[]
}

/** A new pixel is the mean of what it covers. When a picture grows, it covers one old pixel, which blends neighbours. */
function mixesFor(from: number, to: number): Mix[] {
  const reach = Math.max(from / to, 1) / 2
  return Array.from({length: to}, (_, index) => {
    const middle = ((index + 0.5) * from) / to
    const [start, end] = [Math.max(0, middle - reach), Math.min(from, middle + reach)]
    const first = Math.floor(start)
    const share = (_: unknown, step: number): number =>
      (Math.min(end, first + step + 1) - Math.max(start, first + step)) / (end - start)
    return {first, weights: Array.from({length: Math.ceil(end) - first}, share)}
  })
}

export function scaled(image: Image, width: number, height: number): Image {
  if (width === image.width && height === image.height) return image
  const [columns, rows] = [mixesFor(image.width, width), mixesFor(image.height, height)]
  const [made, {rgba}] = [blankImage(width, height), image]
  let to = 0
  for (const row of rows) {
    for (const column of columns) {
      let [red, green, blue, alpha, total] = [0, 0, 0, 0, 0]
      for (let y = 0; y < row.weights.length; y++) {
        for (
          let x = 0, from = ((row.first + y) * image.width + column.first) * 4;
          x < column.weights.length;
          x++, from += 4
        ) {
          const share = (row.weights[y] as number) * (column.weights[x] as number)
          // The colour of what cannot be seen must not tint its neighbours.
          const weight = share * ((rgba[from + 3] as number) + 0.01)
          red += weight * (rgba[from] as number)
          green += weight * (rgba[from + 1] as number)
          blue += weight * (rgba[from + 2] as number)
          alpha += share * (rgba[from + 3] as number)
          total += weight
        }
      }
      made.rgba[to++] = red / total + 0.5
      made.rgba[to++] = green / total + 0.5
      made.rgba[to++] = blue / total + 0.5
      made.rgba[to++] = alpha + 0.5
    }
  }
  return made
}

export function nearestPowerOfTwo(side: number): number {
  const below = 2 ** (31 - Math.clz32(side))
  return side * side > 2 * below * below ? below * 2 : below
}

/** The picture, and each half of it down to one pixel. */
export function mipmapsOf(image: Image): Image[] {
  const {width, height} = image
  return width === 1 && height === 1
    ? [image]
    : [image, ...mipmapsOf(scaled(image, Math.ceil(width / 2), Math.ceil(height / 2)))]
}
