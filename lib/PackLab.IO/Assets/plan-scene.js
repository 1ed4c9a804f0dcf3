// Draws one container's boxes with WebGL, in parallel projection. It is made to be quick without a graphics card too.
// An obstacle is a box with a style.
class PackLabScene {
  static #vertexShader = `#version 300 es
    layout(location = 0) in vec3 place;
    layout(location = 1) in vec3 onFace; // across, up, and the face's brightness
    layout(location = 2) in vec4 paint;  // alpha is 1 for a box at fault, 2 if hatched, 3 if hatched both ways, of 255
    uniform mat3 turn;
    uniform vec3 shift;
    out vec2 uv;
    flat out vec4 color;
    void main() {
      gl_Position = vec4(place * turn + shift, 1);
      uv = onFace.xy;
      color = vec4(paint.rgb * onFace.z, round(255.0 * paint.a));
    }`;

  static #fragmentShader = `#version 300 es
    precision highp float;
    in vec2 uv;
    flat in vec4 color;
    uniform float density;
    out vec4 pixel;
    void main() {
      vec3 face = color.rgb;
      if (color.a >= 2.0) {
        vec2 at = gl_FragCoord.xy / density, toLine = abs(mod(vec2(at.x - at.y, at.x + at.y), 10.0) - 5.0);
        float away = color.a == 3.0 ? min(toLine.x, toLine.y) : toLine.x;
        face = mix(face, vec3(1), 0.6 * clamp(1.6 - away, 0.0, 1.0));
      }
      float fault = float(color.a == 1.0);
      vec2 toEdge = min(uv, 1.0 - uv) / max(fwidth(uv), 1e-6);
      float edge = clamp((0.7 + 2.3 * fault) * density + 0.5 - min(toEdge.x, toEdge.y), 0.0, 1.0);
      pixel = vec4(mix(face, mix(color.rgb * 0.3, vec3(0.816, 0, 0), fault), edge), 1);
    }`;

  static #verticesPerBox = 24;
  #gl; #program; #shapes; #paints; #boxes; #middle; #radius; #corners; #axes; #scale; #drawn;

  /** In radians, and pan in pixels. A yaw of 0 looks along y, and a pitch of 0 is level. */
  camera = { yaw: 0, pitch: 0, zoom: 1, pan: [0, 0] };

  constructor(canvas) {
    const gl = this.#gl = canvas.getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
    if (!gl) return;
    this.#program = gl.createProgram();
    for (const [kind, source] of [
      [gl.VERTEX_SHADER, PackLabScene.#vertexShader], [gl.FRAGMENT_SHADER, PackLabScene.#fragmentShader]]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.#program, shader);
    }
    gl.linkProgram(this.#program);
    gl.useProgram(this.#program);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.SCISSOR_TEST);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#shapes = gl.createBuffer());
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 24, 0);
    gl.vertexAttribPointer(1, 3, gl.FLOAT, false, 24, 12);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#paints = gl.createBuffer());
    gl.vertexAttribPointer(2, 4, gl.UNSIGNED_BYTE, true, 0, 0);
    for (const attribute of [0, 1, 2]) gl.enableVertexAttribArray(attribute);
  }

  get works() { return this.#gl !== null; }

  /** A box's corner. Bit 1 is its far end along x, 2 along y, 4 along z. */
  static corner(box, bits) { return box.at.map((low, axis) => low + (bits >> axis & 1) * box.size[axis]); }

  /** Takes the boxes in the order in which they appear, and frames them with their load's container. */
  setLoad(load, boxes) {
    this.#boxes = boxes;

    // A broken plan may have boxes outside their container, and wheels always are.
    const low = [0, 0, 0], high = [...load.size];
    const rims = load.axles.flatMap(axle => axle.wheels.flat()).map(at => ({ at, size: [0, 0, 0] }));
    for (const box of boxes.concat(rims)) {
      box.at.forEach((at, axis) => {
        low[axis] = Math.min(low[axis], at);
        high[axis] = Math.max(high[axis], at + box.size[axis]);
      });
    }
    const extent = { at: low, size: high.map((at, axis) => at - low[axis]) };
    this.#middle = low.map((at, axis) => at + extent.size[axis] / 2);
    this.#radius = Math.hypot(...extent.size) / 2 || 1;
    this.#corners = [0, 1, 2, 3, 4, 5, 6, 7].map(bits => PackLabScene.corner(extent, bits));
    this.#upload(this.#shapes, this.#vertices(boxes));
  }

  /** One colour, as #rrggbb, for each box. */
  setColors(colors) {
    const count = PackLabScene.#verticesPerBox, paints = new Uint32Array(count * colors.length);
    const bytes = new Uint8Array(4), packed = new Uint32Array(bytes.buffer);
    colors.forEach((color, box) => {
      bytes.set([1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16)));
      const { style, atFault } = this.#boxes[box];
      bytes[3] = style ? 2 + style.isCrossed : Number(atFault);
      paints.fill(packed[0], count * box, count * (box + 1));
    });
    this.#upload(this.#paints, paints);
  }

  /** Draws the first boxes on a canvas of this size in CSS pixels. */
  draw(count, width, height) {
    this.#aim(width, height);
    const gl = this.#gl, density = devicePixelRatio;
    if (!gl) return;
    const [across, up] = [width, height].map(side => Math.round(side * density));
    if (gl.canvas.width !== across || gl.canvas.height !== up) [gl.canvas.width, gl.canvas.height] = [across, up];
    const factors = [2 * this.#scale / width, 2 * this.#scale / height, -0.99 / this.#radius];
    const uniform = name => gl.getUniformLocation(this.#program, name), [right, down] = this.camera.pan;
    gl.viewport(0, 0, across, up);
    gl.uniformMatrix3fv(uniform("turn"), false, this.#axes.flatMap((axis, row) => axis.map(c => c * factors[row])));
    gl.uniform3f(uniform("shift"), 2 * right / width, -2 * down / height, 0);
    gl.uniform1f(uniform("density"), density);

    // A step of the slider repaints only the part of the canvas where boxes came or went.
    const view = JSON.stringify([this.camera, width, height, density]), was = this.#drawn;
    const isStep = was?.view === view;
    const patches = isStep ? was.patches : this.#boxes.map(box => this.#patchOf(box, across, up, density));
    const stale = !isStep ? [0, 0, across, up] : patches
      .slice(Math.min(was.count, count), Math.max(was.count, count))
      .reduce((all, one) => all.map((at, side) => (side < 2 ? Math.min : Math.max)(at, one[side])), [across, up, 0, 0]);
    this.#repaint(stale, patches.slice(0, count));
    this.#drawn = { view, count, patches };
  }

  /** Where a point was last drawn, in pixels right of and below the middle of the canvas. */
  project(point) {
    const [right, up] = this.#seen(point), { pan } = this.camera;
    return [pan[0] + right * this.#scale, pan[1] - up * this.#scale];
  }

  /** Whether the side at the high end of an axis faces the camera. */
  seesHighEnd(axis) { return this.#axes[2][axis] > 0; }

  /** Of the first boxes, the nearest one at a pixel, or -1. */
  pick(count, x, y) {
    if (!this.#axes) return -1;
    const [right, up, back] = this.#axes, { pan } = this.camera;
    const from = this.#middle.map((at, axis) =>
      at + (right[axis] * (x - pan[0]) - up[axis] * (y - pan[1])) / this.#scale);
    let found = -1, nearest = -Infinity;
    for (let index = 0; index < count; index++) {
      const box = this.#boxes[index];
      let enters = -Infinity, leaves = Infinity;
      for (let axis = 0; axis < 3; axis++) {
        const a = (box.at[axis] - from[axis]) / back[axis];
        const b = (box.at[axis] + box.size[axis] - from[axis]) / back[axis];
        [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
      }
      if (enters <= leaves && leaves > nearest) [found, nearest] = [index, leaves];
    }
    return found;
  }

  #aim(width, height) {
    const { yaw, pitch, zoom } = this.camera, { sin, cos } = Math, roomForLabels = 96;
    this.#axes = [
      [cos(yaw), sin(yaw), 0],
      [-sin(yaw) * sin(pitch), cos(yaw) * sin(pitch), cos(pitch)],
      [sin(yaw) * cos(pitch), -cos(yaw) * cos(pitch), sin(pitch)]];
    const span = axis => 2 * Math.max(...this.#corners.map(corner => this.#seen(corner)[axis])) || 1;
    const across = Math.max(width / 2, width - 2 * roomForLabels), up = Math.max(height / 2, height - roomForLabels);
    this.#scale = zoom * Math.min(across / span(0), up / span(1));
  }

  /** The pixels that a box may cover, as WebGL counts them: left, bottom, right and top. */
  #patchOf(box, across, up, density) {
    const [x, y] = this.project(box.at.map((at, axis) => at + box.size[axis] / 2)).map(at => at * density);
    const [dx, dy] = this.#axes.map(axis =>
      2 + axis.reduce((sum, c, at) => sum + Math.abs(c) * box.size[at], 0) * this.#scale * density / 2);
    return [across / 2 + x - dx, up / 2 - y - dy, across / 2 + x + dx, up / 2 - y + dy].map(Math.round);
  }

  /** Clears a patch, and draws the near faces of the boxes that reach into it. */
  #repaint([left, bottom, right, top], patches) {
    const gl = this.#gl;
    const nearFaces = [0, 1, 2].flatMap(axis =>
      [0, 1, 2, 0, 2, 3].map(corner => 8 * axis + (this.seesHighEnd(axis) ? 4 : 0) + corner));
    const indices = new Uint32Array(nearFaces.length * patches.length);
    let next = 0;

    // Later boxes mostly hide earlier ones, whose pixels are skipped if they come second.
    for (let box = patches.length - 1; box >= 0; box--) {
      const patch = patches[box];
      if (patch[0] > right || patch[1] > top || patch[2] < left || patch[3] < bottom) continue;
      for (const vertex of nearFaces) indices[next++] = PackLabScene.#verticesPerBox * box + vertex;
    }
    gl.scissor(left, bottom, Math.max(0, right - left), Math.max(0, top - bottom));
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices.subarray(0, next), gl.STREAM_DRAW);
    gl.drawElements(gl.TRIANGLES, next, gl.UNSIGNED_INT, 0);
  }

  #seen(point) {
    return this.#axes.map(axis => axis.reduce((sum, c, at) => sum + c * (point[at] - this.#middle[at]), 0));
  }

  #vertices(boxes) {
    const brightness = [0.72, 0.86, 1], square = [[0, 0], [1, 0], [1, 1], [0, 1]];
    const cube = [0, 1, 2].flatMap(axis => [0, 1].flatMap(end => square.map(([u, v]) => {
      const corner = [];
      [corner[axis], corner[(axis + 1) % 3], corner[(axis + 2) % 3]] = [end, u, v];
      return { corner, onFace: [u, v, brightness[axis]] };
    })));
    const numbers = new Float32Array(6 * cube.length * boxes.length);
    let next = 0;
    for (const { at, size } of boxes) {
      for (const { corner, onFace } of cube) {
        for (let axis = 0; axis < 3; axis++) {
          numbers[next++] = at[axis] + corner[axis] * size[axis] - this.#middle[axis];
        }
        for (const number of onFace) numbers[next++] = number;
      }
    }
    return numbers;
  }

  #upload(buffer, numbers) {
    const gl = this.#gl;
    this.#drawn = null;
    gl?.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl?.bufferData(gl.ARRAY_BUFFER, numbers, gl.STATIC_DRAW);
  }
}
