import {
  AmbientLight,
  Box3,
  DirectionalLight,
  Euler,
  MathUtils,
  Matrix4,
  Mesh,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Intersection,
  type Object3D,
} from 'three'
import {OrbitControls} from 'three/addons/controls/OrbitControls.js'
import {GLTFLoader} from 'three/addons/loaders/GLTFLoader.js'

type Pixel = [x: number, y: number]

/** A hardpoint as it is seen now. */
export interface Pin {
  name: string
  at: Pixel
  /** A little way ahead of it. */
  ahead: Pixel
}

/** A place on the hull, in the words of a patch. */
export interface Spot {
  part: string
  pos: number[]
  rotate: number[]
}

const figures = (values: number[], digits: number): number[] => values.map((each) => Number(each.toFixed(digits)) + 0)

/** A hardpoint there stands upright on the hull, and faces as far forward as it can. */
function spotOf({object, point, face}: Intersection, whole: Object3D, radius: number): Spot {
  // A part with several materials has a mesh below it for each.
  const part = 'name' in object.userData ? object : (object.parent ?? object)
  const up = face?.normal.clone() ?? new Vector3(0, 1, 0)
  const toPart = part.matrixWorld.clone().invert().multiply(whole.matrixWorld)
  const [back = up] = [new Vector3(0, 0, 1), new Vector3(0, 1, 0)]
    .map((axis) => axis.transformDirection(toPart).projectOnPlane(up))
    .filter((axis) => axis.length() > 0.1)
  const axes = new Matrix4().makeBasis(up.clone().cross(back.normalize()), up, back)
  const {x, y, z} = new Euler().setFromRotationMatrix(axes, 'ZYX')
  return {
    part: String(part.userData.name),
    pos: figures(part.worldToLocal(point.clone()).toArray(), Math.max(2, 2 - Math.floor(Math.log10(radius)))),
    rotate: figures([x, y, z].map(MathUtils.radToDeg), 0),
  }
}

/** Draws one model, and only when the view changes. It throws where there is no WebGL. */
export class Stage {
  private readonly renderer: WebGLRenderer
  private readonly scene = new Scene()
  private readonly camera = new PerspectiveCamera(35)
  private readonly controls: OrbitControls
  private readonly observer = new ResizeObserver(() => this.draw())
  private whole: Object3D | undefined
  private radius = 1

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onDraw: (pins: Pin[]) => void,
  ) {
    this.renderer = new WebGLRenderer({canvas, antialias: true, alpha: true})
    const lamp = new DirectionalLight('white', 2.5)
    lamp.position.set(0.5, 1, 1)
    this.scene.add(new AmbientLight('white', 1.8), this.camera.add(lamp, lamp.target))
    this.controls = new OrbitControls(this.camera, canvas)
    this.controls.listenToKeyEvents(canvas)
    this.controls.addEventListener('change', () => this.draw())
    this.observer.observe(canvas)
  }

  /** A model that comes again, changed, is seen from where the last was. */
  async show(url: string): Promise<void> {
    const [whole] = (await new GLTFLoader().loadAsync(url)).scene.children
    if (!whole) return
    const {center, radius} = new Box3().setFromObject(whole).getBoundingSphere(new Sphere())
    if (!this.whole) {
      this.camera.position.copy(center).addScaledVector(new Vector3(0.55, 0.5, 0.67), radius * 2.5)
      this.controls.target.copy(center)
    }
    this.clear()
    this.scene.add((this.whole = whole))
    this.radius = radius
    Object.assign(this.camera, {near: radius / 100, far: radius * 100})
    this.controls.update()
    this.draw()
  }

  /** What is under a pixel of the canvas. */
  pick([x, y]: Pixel): Spot | undefined {
    const {canvas, whole} = this
    const ray = new Raycaster()
    ray.setFromCamera(new Vector2((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight), this.camera)
    const [hit] = whole ? ray.intersectObject(whole) : []
    return hit && whole && spotOf(hit, whole, this.radius)
  }

  /** A browser has only a few contexts. */
  dispose(): void {
    this.clear()
    this.observer.disconnect()
    this.controls.dispose()
    this.renderer.dispose()
    this.renderer.forceContextLoss()
  }

  private clear(): void {
    this.whole?.removeFromParent().traverse((each) => {
      if (each instanceof Mesh) for (const owned of [each.geometry, each.material.map, each.material]) owned?.dispose()
    })
  }

  private draw(): void {
    const {camera, renderer, canvas} = this
    const [width, height] = [canvas.clientWidth, canvas.clientHeight]
    renderer.setDrawingBufferSize(width, height, devicePixelRatio)
    camera.aspect = width / height
    camera.updateProjectionMatrix()
    renderer.render(this.scene, camera)
    const pins: Pin[] = []
    const length = Math.min(this.radius, camera.position.distanceTo(this.controls.target) / 2.5) / 7
    this.whole?.traverse((node) => {
      if (!node.userData.hardpoint) return
      const [at, ahead] = [0, -length].map((z) => node.localToWorld(new Vector3(0, 0, z)).project(camera)) as [
        Vector3,
        Vector3,
      ]
      const pixelOf = ({x, y}: Vector3): Pixel => [((x + 1) * width) / 2, ((1 - y) * height) / 2]
      if (at.z < 1 && ahead.z < 1) pins.push({name: String(node.userData.name), at: pixelOf(at), ahead: pixelOf(ahead)})
    })
    this.onDraw(pins)
  }
}
