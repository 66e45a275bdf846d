// What the program packed into this page: its colours, the model's tables and its content.

export function unpacked(id) {
  const packed = atob(document.getElementById(id).textContent);
  const bytes = new Blob([Uint8Array.from(packed, (letter) => letter.charCodeAt(0))]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream("gzip")));
}

export const { flatColours, shades, served, model, content } = await unpacked("payload").json();
