// The reference for speed ratios: the symmetric rule in careful plain JavaScript.
// Typed arrays, short scans of a cell grid, no allocation per step. It measures flow only.

const CAR_SPEED = 5;
const TRUCK_SPEED = 3;
/** Copies of the ring's ends on both sides of each lane, so that scans need not wrap. */
const MARGIN = 8;

export class Baseline {
  /** @param {{ length: number, density: number, p: number, trucks: number }} settings */
  constructor({ length, density, p, trucks }) {
    const count = Math.round(2 * length * density);
    this.length = length;
    this.stride = length + 2 * MARGIN;
    this.grid = new Uint8Array(2 * this.stride);
    this.cell = new Int32Array(count);
    /** Where each vehicle's lane starts in the grid. */
    this.origin = new Int32Array(count);
    this.speed = new Uint8Array(count);
    this.top = new Uint8Array(count).fill(CAR_SPEED).fill(TRUCK_SPEED, 0, Math.round(trucks * count));
    this.changers = new Int32Array(count);
    this.dawdleBelow = Math.round(p * 2 ** 24);
    this.random = 20240229;
    this.meanFlow = 0;
    for (let vehicle = 0; vehicle < count; vehicle++) {
      const origin = MARGIN + (vehicle % 2) * this.stride;
      let cell = Math.floor(Math.random() * length);
      while (this.grid[origin + cell]) cell = Math.floor(Math.random() * length);
      this.grid[origin + cell] = 1;
      this.origin[vehicle] = origin;
      this.cell[vehicle] = cell;
    }
    this.copyMargins();
  }

  copyMargins() {
    const { grid, length, stride } = this;
    for (let origin = MARGIN; origin < grid.length; origin += stride) {
      grid.copyWithin(origin - MARGIN, origin + length - MARGIN, origin + length);
      grid.copyWithin(origin + length, origin, origin + MARGIN);
    }
  }

  changeLanes() {
    const { grid, cell, origin, speed, top, changers } = this;
    const bothOrigins = 2 * MARGIN + this.stride;
    let found = 0;
    for (let vehicle = 0; vehicle < cell.length; vehicle++) {
      const here = origin[vehicle] + cell[vehicle];
      const hope = Math.min(speed[vehicle] + 1, top[vehicle]);
      let gap = 0;
      while (gap < hope && !grid[here + gap + 1]) gap++;
      if (gap === hope) continue;
      const beside = bothOrigins - origin[vehicle] + cell[vehicle];
      let offset = gap + 1;
      while (offset >= -CAR_SPEED && !grid[beside + offset]) offset--;
      if (offset < -CAR_SPEED) changers[found++] = vehicle;
    }
    for (let index = 0; index < found; index++) {
      const vehicle = changers[index];
      grid[origin[vehicle] + cell[vehicle]] = 0;
      origin[vehicle] = bothOrigins - origin[vehicle];
      grid[origin[vehicle] + cell[vehicle]] = 1;
    }
    this.copyMargins();
  }

  move() {
    const { grid, cell, origin, speed, top, length, dawdleBelow } = this;
    let { random } = this;
    let distance = 0;
    for (let vehicle = 0; vehicle < cell.length; vehicle++) {
      const here = origin[vehicle] + cell[vehicle];
      const hope = Math.min(speed[vehicle] + 1, top[vehicle]);
      let room = 0;
      while (room < hope && !grid[here + room + 1]) room++;
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      speed[vehicle] = room > 0 && random >>> 8 < dawdleBelow ? room - 1 : room;
    }
    for (let vehicle = 0; vehicle < cell.length; vehicle++) {
      const next = cell[vehicle] + speed[vehicle];
      grid[origin[vehicle] + cell[vehicle]] = 0;
      cell[vehicle] = next < length ? next : next - length;
      grid[origin[vehicle] + cell[vehicle]] = 1;
      distance += speed[vehicle];
    }
    this.random = random;
    this.copyMargins();
    return distance;
  }

  /** @param {number} steps */
  step(steps) {
    let distance = 0;
    for (let step = 0; step < steps; step++) {
      this.changeLanes();
      distance += this.move();
    }
    this.meanFlow = distance / steps / (2 * this.length);
  }

  flow() {
    return this.meanFlow;
  }
}
