// A chart for a paper: SVG as text, or PNG in base 64. For a PDF, the page becomes the chart, ready to be printed.
async function chartForPrint(json, format, width, height) {
  const { data, layout } = JSON.parse(json);
  const options = { width, height, imageDataOnly: true };
  if (format === "png") return Plotly.toImage({ data, layout }, { ...options, format, scale: 3 });

  const svg = await Plotly.toImage({ data, layout }, { ...options, format: "svg" });
  if (format === "svg") return svg;
  document.head.appendChild(document.createElement("style")).textContent =
    `@page { size: ${width}px ${height}px; margin: 0 } body { margin: 0; height: ${height - 1}px; overflow: hidden }`;
  document.body.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  await Promise.all([...document.querySelectorAll("image")].map(bitmap => bitmap.decode()));
  return "";
}

// A chart as a PNG of at most 256 colours, in base 64. That is a fraction of the size of the browser's own PNG.
async function chartImage(json) {
  const { data, layout } = JSON.parse(json), image = new Image();
  image.src = await Plotly.toImage(
    { data, layout }, { format: "png", width: layout.width ?? 900, height: layout.height ?? 450, scale: 1.5 });
  await image.decode();
  const { width, height } = image;
  const paper = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  paper.fillStyle = "#fff";
  paper.fillRect(0, 0, width, height);
  paper.drawImage(image, 0, 0);
  const pixels = new Uint32Array(paper.getImageData(0, 0, width, height).data.buffer);

  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const palette = commonColors(counts).map(channels);
  const places = new Map([...counts.keys()].map(color => [color, nearest(palette, channels(color))]));

  // Each row starts with a zero, which says that it is not filtered.
  const rows = new Uint8Array((width + 1) * height);
  pixels.forEach((pixel, at) => { rows[at + Math.floor(at / width) + 1] = places.get(pixel); });
  const packed = await new Response(new Blob([rows]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const png = [
    137, 80, 78, 71, 13, 10, 26, 10,
    ...chunk("IHDR", [...word(width), ...word(height), 8, 3, 0, 0, 0]),
    ...chunk("PLTE", palette.flat()), ...chunk("IDAT", new Uint8Array(packed)), ...chunk("IEND", []),
  ];
  return btoa(png.map(byte => String.fromCharCode(byte)).join(""));
}

// The commonest colours, but one of each group of like ones, so that shades of grey do not crowd out a thin line.
function commonColors(counts) {
  const ranked = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const groups = new Map();
  for (const color of ranked) if (!groups.has(color & 0xf0f0f0)) groups.set(color & 0xf0f0f0, color);
  return [...new Set([...ranked.slice(0, 48), ...groups.values(), ...ranked])].slice(0, 256);
}

function channels(color) { return [color & 255, color >> 8 & 255, color >> 16 & 255]; }

function nearest(palette, [red, green, blue]) {
  const distances = palette.map(([r, g, b]) => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2);
  return distances.indexOf(Math.min(...distances));
}

function word(number) { return [24, 16, 8, 0].map(shift => number >>> shift & 255); }

function chunk(type, bytes) {
  const body = [...new TextEncoder().encode(type), ...bytes];
  let crc = ~0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1) * 0xedb88320;
  }
  return [...word(bytes.length), ...body, ...word(~crc)];
}
