import {PNG} from 'pngjs'

/** Red at the top left, green at the top right, blue at the bottom left, and white with that alpha at the bottom right. */
export function quarters(width, height = width, alpha = 255) {
  const colors = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
    [255, 255, 255, alpha],
  ]
  const data = Buffer.alloc(width * height * 4)
  for (let at = 0; at < width * height; at++)
    data.set(colors[(at % width < width / 2 ? 0 : 1) + (at < (width * height) / 2 ? 0 : 2)], at * 4)
  return {width, height, data}
}

export const pngFile = (...size) => PNG.sync.write(quarters(...size))

/** The four corners of a TGA as they are stored: the first row's ends, and then the last row's, each blue first. */
export function cornersOfTga(bytes) {
  const [width, height, size] = [bytes.readUInt16LE(12), bytes.readUInt16LE(14), bytes[16] / 8]
  return [0, width - 1, width * (height - 1), width * height - 1].map((at) => [
    ...bytes.subarray(18 + at * size, 18 + (at + 1) * size),
  ])
}
