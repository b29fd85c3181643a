/** A 16-bit mono WAV file, one second long, of tones given as [hertz, amplitude]. */
export function wavOf(tones: number[][], sampleRate = 8000) {
  const file = Buffer.alloc(44 + 2 * sampleRate);
  file.write('RIFF....WAVEfmt ');
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(1, 20); // integer samples
  file.writeUInt16LE(1, 22); // channels
  file.writeUInt32LE(sampleRate, 24);
  file.writeUInt32LE(2 * sampleRate, 28); // bytes a second
  file.writeUInt16LE(2, 32); // bytes a frame
  file.writeUInt16LE(16, 34);
  file.write('data', 36);
  file.writeUInt32LE(2 * sampleRate, 40);
  for (let n = 0; n < sampleRate; n++) {
    const level = tones.reduce(
      (sum, [hertz, size]) => sum + size * Math.sin((2 * Math.PI * hertz * n) / sampleRate),
      0,
    );
    file.writeInt16LE(Math.round(32767 * level), 44 + 2 * n);
  }
  return file;
}
