// Gives older browsers `roundRect`, as far as the page and the engine use it: with one radius.
const canvases: Partial<CanvasRenderingContext2D> = CanvasRenderingContext2D.prototype;

canvases.roundRect ??= function (this: CanvasRenderingContext2D, x, y, width, height, radii) {
  const right = x + width;
  const bottom = y + height;
  const radius = Number(radii);
  this.moveTo(x + radius, y);
  this.arcTo(right, y, right, bottom, radius);
  this.arcTo(right, bottom, x, bottom, radius);
  this.arcTo(x, bottom, x, y, radius);
  this.arcTo(x, y, right, y, radius);
  this.closePath();
};
