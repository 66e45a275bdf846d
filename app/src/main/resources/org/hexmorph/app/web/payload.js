// What the program packed into this page: its colours and its content.
const packed = atob(document.getElementById("payload").textContent);
const bytes = new Blob([Uint8Array.from(packed, (letter) => letter.charCodeAt(0))]);
const unpacked = bytes.stream().pipeThrough(new DecompressionStream("gzip"));

export const { flatColours, shades, served, content } = await new Response(unpacked).json();
