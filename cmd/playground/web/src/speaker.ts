import type { Bytes } from "./protocol";

const sampleRate = 44100;
/** Seconds of sound kept in hand, to ride over a late slice. */
const lead = 0.07;
const mostLead = 0.4;

/** Plays the machine's samples, one piece after another. */
export class Speaker {
  muted = false;
  private context: AudioContext | undefined;
  private end = 0;

  play(bytes: Bytes): void {
    // A browser allows no sound until the page has been used.
    if (this.muted || !navigator.userActivation.hasBeenActive) return;
    const context = (this.context ??= new AudioContext({ sampleRate }));
    if (context.state === "suspended") void context.resume();
    if (this.end < context.currentTime) this.end = context.currentTime + lead;
    if (this.end > context.currentTime + mostLead) return;

    const samples = new Int16Array(bytes.buffer);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(Float32Array.from(samples, (sample) => sample / 0x8000), 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start(this.end);
    this.end += buffer.duration;
  }
}
